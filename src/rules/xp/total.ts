import { wholeNumber } from '../checks.js';
import { compare, floor, showReal, type Real } from '../formula/real.js';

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

export function fractionalPart(total: Total): Real {
  return typeof total === 'number' ? 0 : total.rest;
}

export function plus(total: Total, xp: number): Total {
  const bonus = wholeNumber('The stacked XP', bonusOf(total) + xp, -Infinity);
  return typeof total === 'number' ? bonus : { bonus, rest: total.rest };
}

/** Rounded down, and 0 if negative. */
export function wholeXp(value: Real): number {
  const whole = floor(value);
  if (compare(whole, 0) < 0) return 0;
  if (typeof whole === 'number') return whole;
  throw new RangeError(`The XP comes to ${showReal(whole)}, beyond the safe whole numbers.`);
}

/** A running total for people: 1.875, or 33.3333… It is cut, not rounded, as the pay will be. */
export function showTotal(total: number): string {
  const [whole = '', decimals = ''] = total
    .toFixed(9)
    .replace(/\.?0+$/, '')
    .split('.');
  return decimals ? `${whole}.${decimals.slice(0, 4)}${decimals.length > 4 ? '…' : ''}` : whole;
}
