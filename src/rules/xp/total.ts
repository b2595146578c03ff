import { wholeNumber } from '../checks.js';
import type { Real } from '../formula/real.js';

/**
 * The running total, as the bonus so far: rounded down, less the base XP. It has a `rest`, above 0
 * and below 1, only while it is not whole, so a chain that just adds needs no fractions.
 */
export type Total = number | { readonly bonus: number; readonly rest: Real };

/** A link's answer when it replaces the total. */
export interface Adjustment {
  readonly total: Total;
  readonly stops: boolean;
}

export function bonusOf(total: Total | 'pass'): number {
  return typeof total === 'number' ? total : typeof total === 'string' ? 0 : total.bonus;
}

export function restOf(total: Total): Real {
  return typeof total === 'number' ? 0 : total.rest;
}

export function plus(total: Total, xp: number): Total {
  const bonus = wholeNumber('The stacked XP', bonusOf(total) + xp, -Infinity);
  return typeof total === 'number' ? bonus : { bonus, rest: total.rest };
}
