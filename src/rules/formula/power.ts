import type Fraction from 'fraction.js';
import { effortSoFar, noteEffort } from './effort.js';
import { NoAnswer } from './error.js';
import { bitLength } from './inexact.js';
import { exp, ln } from './logarithm.js';
import { divide, fractionOf, isInexact, keyOf, MAX_BITS, multiply } from './real.js';
import { negate, ratio, signOf, type Real } from './real.js';

export type KnownPowers = Map<string, { readonly value: Real; readonly effort: number }>;

// A game asks for the same few powers, of levels, fight after fight.
const shared: KnownPowers = new Map();
let known = shared;
const EFFORT_OF_RECALLING = 4;
const MAX_KNOWN = 10_000;
const MAX_KEY = 120;

/** With every bit of an inexact value, so that no answer depends on what was asked before. */
const nameOf = (value: Real): number | string =>
  isInexact(value) ? `${value.digits.toString(16)}p${value.scale}±${value.error}` : keyOf(value);

/** Runs `work` with a memory of its own, in which a power that it asks for again counts as cheap. */
export function withPowers<Result>(own: KnownPowers, work: () => Result): Result {
  const outer = known;
  known = own;
  try {
    return work();
  } finally {
    known = outer;
  }
}

/** Exact where the answer is a fraction of up to 1,000 digits. */
export function power(base: Real, exponent: Real): Real {
  if (exponent === 2) return multiply(base, base);
  const key = `${nameOf(base)}^${nameOf(exponent)}`;
  const found = known.get(key);
  if (found) {
    // A shared one counts in full, so that no budget depends on what others have asked before.
    noteEffort(known === shared ? found.effort : EFFORT_OF_RECALLING);
    return found.value;
  }
  const before = effortSoFar();
  const value = workOut(base, exponent);
  if (known.size >= MAX_KNOWN) known.clear();
  if (key.length <= MAX_KEY) known.set(key, { value, effort: effortSoFar() - before });
  return value;
}

function workOut(base: Real, exponent: Real): Real {
  if (exponent === 0 || base === 1) return 1;
  if (base === 0) return signOf(exponent) < 0 ? divide(1, 0) : 0;
  const y = isInexact(exponent) ? undefined : fractionOf(exponent);
  if (signOf(base) < 0) {
    if (!y || y.d % 2n === 0n) throw new NoAnswer('This takes a root of a negative number.');
    const size = workOut(negate(base), exponent);
    return y.n % 2n === 0n ? size : negate(size);
  }
  const exactly = y && !isInexact(base) ? exactPower(fractionOf(base), y) : undefined;
  return exactly ?? exp(multiply(exponent, ln(base)));
}

function exactPower(x: Fraction, y: Fraction): Real | undefined {
  const n = exactRoot(x.n, y.d);
  const d = n && exactRoot(x.d, y.d);
  if (!n || !d || BigInt(bitLength(n > d ? n : d) - 1) * y.n > MAX_BITS) return undefined;
  return y.s < 0n ? ratio(d ** y.n, n ** y.n) : ratio(n ** y.n, d ** y.n);
}

/** Newton's method, from above. */
function exactRoot(value: bigint, degree: bigint): bigint | undefined {
  if (degree === 1n || value === 1n) return value;
  const bits = bitLength(value);
  if (degree > bits) return undefined;
  for (let root = 1n << (BigInt(bits) / degree + 1n); ;) {
    noteEffort(2 + (bits >> 5));
    const next = ((degree - 1n) * root + value / root ** (degree - 1n)) / degree;
    if (next >= root) return root ** degree === value ? root : undefined;
    root = next;
  }
}
