// Chances are kept as whole-number weights over a shared denominator, since adding Fractions would
// reduce every sum. They become Fractions only at the end.
import Fraction from 'fraction.js';
import { show, wholeNumber } from '../../checks.js';

/** The denominator that a set of whole-number weights share. */
export interface Denominator {
  readonly denominator: bigint;
  /** A far smaller number that has every prime factor of `denominator`. */
  readonly primes: bigint;
}

export const CERTAIN: Denominator = { denominator: 1n, primes: 1n };

const LONG = 1n << 128n;

function gcd(a: bigint, b: bigint): bigint {
  while (b !== 0n) {
    const rest = a % b;
    a = b;
    b = rest;
  }
  return a;
}

export function lcm(a: bigint, b: bigint): bigint {
  return a === b ? a : (a / gcd(a, b)) * b;
}

export function addWeight<Key>(weights: Map<Key, bigint>, key: Key, weight: bigint): void {
  const before = weights.get(key);
  weights.set(key, before === undefined ? weight : before + weight);
}

export function times(a: Denominator, b: Denominator): Denominator {
  return { denominator: a.denominator * b.denominator, primes: lcm(a.primes, b.primes) };
}

/** `weight` out of `denominator`, in lowest terms. */
export interface Ratio extends Denominator {
  readonly weight: bigint;
}

/**
 * A long chain's terms have thousands of digits, on which Fraction's own Euclid is quadratic. Common
 * factors can only come from `primes`, and looking there is quick.
 */
export function reduced(weight: bigint, { denominator, primes }: Denominator): Ratio {
  if (weight === 0n) return { weight, denominator: 1n, primes: 1n };
  if (weight === denominator) return { weight: 1n, denominator: 1n, primes: 1n };
  if (weight < 0n) {
    const size = reduced(-weight, { denominator, primes });
    return { ...size, weight: -size.weight };
  }
  let common = gcd(denominator, gcd(weight, primes));
  while (common > 1n) {
    weight /= common;
    denominator /= common;
    common = gcd(denominator, gcd(weight, common * common));
  }
  return { weight, denominator, primes };
}

/** The terms must be the lowest already. */
export function asFraction({ weight, denominator }: Omit<Ratio, 'primes'>): Fraction {
  const fraction = Object.create(Fraction.prototype) as Fraction;
  fraction.s = weight < 0n ? -1n : 1n;
  fraction.n = weight < 0n ? -weight : weight;
  fraction.d = denominator;
  // JSON has no big integers. The class is left alone, since the game may use it too.
  return Object.defineProperty(fraction, 'toJSON', AS_TEXT);
}

const AS_TEXT = { value: asText, configurable: true };

function asText(this: Fraction): string {
  return this.toFraction();
}

/** Its length in 64-bit words. */
export function words(value: bigint): number {
  return value < LONG ? Math.log2(Number(value) + 1) / 64 : value.toString(16).length / 16;
}

const MAX_PLACES = 10_000;

/**
 * A fraction as text with `places` decimals, rounded half up: 125/6 is "20.83". Prefer it to
 * `valueOf()`, which gives NaN once the terms pass 308 digits, as those of a long chain do.
 */
export function toDecimal(fraction: Fraction, places = 2): string {
  if (typeof fraction?.n !== 'bigint') {
    throw new TypeError(`toDecimal needs a Fraction, such as expectedXp, not ${show(fraction)}.`);
  }
  const { s, n, d } = fraction;
  const scale = 10n ** BigInt(wholeNumber('places', places, 0, MAX_PLACES));
  // Up is towards the greater number, so a negative half goes towards 0.
  const rounded = (2n * n * scale + d - (s < 0n ? 1n : 0n)) / (2n * d);
  const decimals = places > 0 ? `.${String(rounded % scale).padStart(places, '0')}` : '';
  return `${s < 0n && rounded > 0n ? '-' : ''}${rounded / scale}${decimals}`;
}
