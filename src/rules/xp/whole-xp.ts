import { compare, floor, showExact, type Real } from '../formula/real.js';

/** Rounded down, and 0 if negative. */
export function wholeXp(value: Real): number {
  const whole = floor(value);
  if (compare(whole, 0) < 0) return 0;
  if (typeof whole === 'number') return whole;
  throw new RangeError(`The XP comes to ${showExact(whole)}, beyond the safe whole numbers.`);
}
