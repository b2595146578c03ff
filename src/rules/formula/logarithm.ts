// `ln` and `exp` by series in BigInt, so that every engine gives the same digits.
import { spendOnFormula } from '../budget.js';
import { PRICE } from '../prices.js';
import { NoAnswer, tooManyDigits } from './error.js';
import { bitLength, BITS, inexact, product, quotient, tooFewDigits } from './inexact.js';
import type { Inexact } from './inexact.js';
import { add, fromInexact, inexactOf, isInexact, multiply, numberOf, signOf } from './real.js';
import type { Real } from './real.js';

/** The series are summed in whole numbers, with this many bits after the point. */
const POINT = BITS + 64;
const [SHIFT, ONE] = [BigInt(POINT), 1n << BigInt(POINT)];
/** e^x is summed for x / 2^8, where it takes few terms, and then squared 8 times. */
const HALVINGS = 8n;
const MAX_EXPONENT = 2 ** 46;

/** ln 2 is 2 artanh(1/3). */
const LN2 = /* @__PURE__ */ (() => (2n * artanhOver(ONE / 3n, 0n)) / 3n)();

function fixedPoint({ digits, scale }: Inexact): bigint {
  return digits << BigInt(Math.max(scale + POINT, -2 * BITS));
}

/** artanh(z) / z, down to terms of `least`. */
function artanhOver(z: bigint, least: bigint): bigint {
  const square = (z * z) >> SHIFT;
  let total = 0n;
  for (let term = ONE, k = 1n; term > least; term = (term * square) >> SHIFT, k += 2n) {
    total += term / k;
  }
  return total;
}

/** x is 2^k × n/d with n/d near 1, and ln(n/d) is 2 artanh((n − d)/(n + d)). */
export function ln(x: Real): Real {
  if (signOf(x) <= 0) throw new NoAnswer('This takes the logarithm of 0 or less.');
  spendOnFormula(PRICE.formula.logarithm);
  let [n, d] = typeof x === 'number' ? [BigInt(x), 1n] : isInexact(x) ? [x.digits, 1n] : [x.n, x.d];
  let k = bitLength(n) - bitLength(d);
  [n, d] = k < 0 ? [n << BigInt(-k), d] : [n, d << BigInt(k)];
  if (5n * n > 7n * d) [d, k] = [2n * d, k + 1];
  else if (7n * n < 5n * d) [n, k] = [2n * n, k - 1];

  const z = n === d ? 0 : quotient(n - d, n + d, 1);
  const nearOne = z && product(z, inexact(artanhOver(fixedPoint(z) / 2n, 1n << 60n), -POINT, 0));
  const result = add(nearOne, multiply(inexact(LN2, -POINT, 0), isInexact(x) ? k + x.scale : k));
  if (!isInexact(x) || !isInexact(result)) return result;
  return fromInexact({ ...result, error: result.error + x.error / Math.abs(numberOf(result)) });
}

export function exp(x: Real): Real {
  if (x === 0) return 1;
  spendOnFormula(PRICE.formula.logarithm);
  const rough = numberOf(x);
  if (rough > MAX_EXPONENT) throw tooManyDigits();
  // So near 0 that no sum can tell.
  if (rough < -MAX_EXPONENT) return exp(-MAX_EXPONENT);
  const exponent = inexactOf(x);
  const error = exponent.error * Math.abs(rough);
  if (error > 1e-13) throw tooFewDigits();

  const doublings = BigInt(Math.floor(rough / Math.LN2) - 1);
  const rest = (fixedPoint(exponent) - doublings * LN2) >> HALVINGS;
  let total = ONE;
  for (let term = rest, k = 2n; term > 1n << 48n; term = ((term * rest) >> SHIFT) / k++) {
    total += term;
  }
  for (let step = 0n; step < HALVINGS; step++) total = (total * total) >> SHIFT;
  return fromInexact(inexact(total, Number(doublings) - POINT, error));
}
