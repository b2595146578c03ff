import { NoAnswer } from './error.js';
import { divide, negate, ratio, toFraction, tooManyDigits, type Real } from './real.js';

// Math.pow differs between engines, and Fraction's own pow has no answer where the result is not a
// fraction. Whole-number arithmetic gives the same digits everywhere.

/** 2 to this power has just over 1,000 digits. */
const MAX_BITS = 3322n;
/** About 30 digits. */
const KEPT_BITS = 100n;

/** Exact where the answer is a fraction, and else right to about 30 digits. */
export function power(base: Real, exponent: Real): Real {
  const [x, y] = [toFraction(base), toFraction(exponent)];
  if (x.s < 0n) {
    if (y.d % 2n === 0n) throw new NoAnswer('This takes a root of a negative number.');
    const size = power(negate(base), exponent);
    return y.n % 2n === 0n ? size : negate(size);
  }
  if (exponent === 0 || base === 1) return 1;
  if (y.s < 0n) return power(divide(1, base), negate(exponent));
  if (base === 0) return 0;

  const [n, d] = [exactRoot(x.n, y.d), exactRoot(x.d, y.d)];
  if (!n || !d) return approximate(x, y);
  if ((bitLength(n > d ? n : d) - 1n) * y.n > MAX_BITS) throw tooManyDigits();
  return ratio(n ** y.n, d ** y.n);
}

function bitLength(value: bigint): bigint {
  return BigInt(value.toString(2).length);
}

/** Newton's method, from above. */
function exactRoot(value: bigint, degree: bigint): bigint | undefined {
  if (degree === 1n || value === 1n) return value;
  const bits = bitLength(value);
  if (degree > bits) return undefined;
  for (let root = 1n << (bits / degree + 1n); ;) {
    const next = ((degree - 1n) * root + value / root ** (degree - 1n)) / degree;
    if (next >= root) return root ** degree === value ? root : undefined;
    root = next;
  }
}

type Terms = { readonly n: bigint; readonly d: bigint };

/** e^(y ln x) in fixed point. It errs upward, so that sqrt(2) * sqrt(8) rounds down to 4, not 3. */
function approximate(x: Terms, y: Terms): Real {
  const bits = KEPT_BITS + 40n + bitLength(y.n / y.d);
  const ln2 = logNearOne(2n, 1n, bits);
  const shift = bitLength(x.n) - bitLength(x.d);
  const [n, d] = shift < 0n ? [x.n << -shift, x.d] : [x.n, x.d << shift];
  const log = ((logNearOne(n, d, bits) + shift * ln2) * y.n) / y.d;

  const doublings = log / ln2;
  if (doublings > MAX_BITS || doublings < -MAX_BITS) throw tooManyDigits();
  const rest = log - doublings * ln2;
  let sum = 0n;
  for (let term = 1n << bits, k = 1n; term !== 0n; term = (term * rest) / (k++ << bits)) {
    sum += term;
  }
  const kept = (sum >> (bits - KEPT_BITS)) + 1n;
  const scale = doublings - KEPT_BITS;
  return scale < 0n ? ratio(kept, 1n << -scale) : ratio(kept << scale, 1n);
}

/** ln(n/d) for a ratio from 1/2 to 2, as 2 artanh((n − d)/(n + d)). */
function logNearOne(n: bigint, d: bigint, bits: bigint): bigint {
  if (n < d) return -logNearOne(d, n, bits);
  const z = ((n - d) << bits) / (n + d);
  const square = (z * z) >> bits;
  let sum = 0n;
  for (let term = z, k = 1n; term !== 0n; term = (term * square) >> bits, k += 2n) sum += term / k;
  return 2n * sum;
}
