import type Fraction from 'fraction.js';
import { wholeNumber } from '../checks.js';

/**
 * The running total, as the bonus so far: rounded down, less the base XP. It has its `exact` value
 * only while that is not whole, so a chain that just adds needs no fractions.
 */
export type Total = number | { readonly bonus: number; readonly exact: Fraction };

/** A link's answer when it replaces the total. */
export interface Adjustment {
  readonly total: Total;
  readonly stops: boolean;
}

export function bonusOf(total: Total | 'pass'): number {
  return typeof total === 'number' ? total : typeof total === 'string' ? 0 : total.bonus;
}

export function plus(total: Total, xp: number): Total {
  const bonus = wholeNumber('The stacked XP', bonusOf(total) + xp, -Infinity);
  return typeof total === 'number' ? bonus : { bonus, exact: total.exact.add(xp) };
}
