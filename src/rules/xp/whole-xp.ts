import { compare, floor, showReal, type Real } from '../formula/real.js';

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
