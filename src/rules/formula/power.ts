import type Fraction from 'fraction.js';
import { runningBudget, spendOnFormula, type Budget } from '../budget.js';
import { cached } from '../cached.js';
import { PRICE } from '../prices.js';
import { NoAnswer } from './error.js';
import { bitLength } from './inexact.js';
import { exp, ln } from './logarithm.js';
import {
  divide,
  fractionOf,
  isInexact,
  keyOf,
  MAX_BITS,
  multiply,
  negate,
  ratio,
  signOf,
  type Real,
} from './real.js';

type Cache = Map<string, { readonly value: Real; readonly price: number }>;

// A game asks for the same few powers, of levels, fight after fight. One from the shared cache is
// charged in full, so that no charge depends on earlier calls. An analysis, which would soon be
// refused at that price, has a cache of its own.
const shared: Cache = new Map();
const ofAnalyses = new WeakMap<Budget, Cache>();
const MAX_CACHED = 10_000;
const MAX_KEY = 120;

/** Unlike `keyOf`, with every bit of an inexact value, since the last ones may change the answer. */
const exactKey = (value: Real): number | string =>
  isInexact(value) ? `${value.digits.toString(16)}p${value.scale}±${value.error}` : keyOf(value);

/** Exact where the answer is a fraction of up to 1,000 digits. */
export function power(base: Real, exponent: Real): Real {
  if (exponent === 2) return multiply(base, base);
  const budget = runningBudget();
  const cache = budget.refusal ? cached(ofAnalyses, budget, (): Cache => new Map()) : shared;
  const key = `${exactKey(base)}^${exactKey(exponent)}`;
  const found = cache.get(key);
  if (found) {
    spendOnFormula(cache === shared ? found.price : PRICE.formula.cachedPower);
    return found.value;
  }
  const before = budget.spent;
  const value = workOut(base, exponent);
  if (cache.size >= MAX_CACHED) cache.clear();
  if (key.length <= MAX_KEY) cache.set(key, { value, price: budget.spent - before });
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
    spendOnFormula(2 + (bits >> 5));
    const next = ((degree - 1n) * root + value / root ** (degree - 1n)) / degree;
    if (next >= root) return root ** degree === value ? root : undefined;
    root = next;
  }
}
