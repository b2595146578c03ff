import { compare, floor, showExact, type Exact } from '../formula/exact.js';

/** Rounded down, and 0 if negative. */
export function wholeXp(value: Exact): number {
  const whole = floor(value);
  if (compare(whole, 0) < 0) return 0;
  if (typeof whole === 'number') return whole;
  throw new RangeError(`The XP comes to ${showExact(whole)}, beyond the safe whole numbers.`);
}
