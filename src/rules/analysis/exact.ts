import Fraction from 'fraction.js';

/** The denominator that a set of whole-number weights share. */
export interface Whole {
  readonly total: bigint;
  /** A far smaller number that has every prime factor of `total`. */
  readonly base: bigint;
}

export const CERTAIN: Whole = { total: 1n, base: 1n };

function gcd(a: bigint, b: bigint): bigint {
  while (b !== 0n) [a, b] = [b, a % b];
  return a;
}

export function lcm(a: bigint, b: bigint): bigint {
  return (a / gcd(a, b)) * b;
}

export function times(a: Whole, b: Whole): Whole {
  return { total: a.total * b.total, base: lcm(a.base, b.base) };
}

/**
 * `weight / total` in lowest terms. A long chain's terms have thousands of digits, on which
 * Fraction's own Euclid is quadratic; common factors can only come from `base`, which is quick.
 */
export function toFraction(weight: bigint, { total, base }: Whole): Fraction {
  if (weight === 0n) return new Fraction(0);
  let [n, d] = [weight, total];
  let common = gcd(d, gcd(n, base));
  while (common > 1n) {
    n /= common;
    d /= common;
    common = gcd(d, gcd(n, common * common));
  }
  return Object.assign(new Fraction(1), { n, d });
}

/**
 * A fraction as text with `places` decimals, rounded half up: 125/6 is "20.83". Prefer it to
 * `valueOf()`, which gives NaN once the terms pass 308 digits, as those of a long chain do.
 */
export function toDecimal(fraction: Fraction, places = 2): string {
  return fraction.round(places).valueOf().toFixed(places);
}
