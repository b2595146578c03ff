import Fraction from 'fraction.js';
import { spendOnFormula } from '../budget.js';
import { PRICE } from '../prices.js';
import { FORMULA_LIMITS, NoAnswer, tooManyDigits } from './error.js';
import { BITS, isSharp, product, quotient, size, sum, wholeWithin } from './inexact.js';
import type { Inexact } from './inexact.js';

/**
 * A number, exact wherever it can be. A safe whole one is always a plain `number`, which is many
 * times quicker. An inexact one that cannot be told from a whole number becomes that number.
 */
export type Real = number | Fraction | Inexact;

/** 2 to this power has just over 1,000 digits. */
export const MAX_BITS = 3322;

const SHORT = 2n ** 64n;
const TOO_LONG = /* @__PURE__ */ (() => 10n ** BigInt(FORMULA_LIMITS.digits))();

export function isInexact(value: Real): value is Inexact {
  return typeof value !== 'number' && 'error' in value;
}

function exact(value: number | Fraction): Fraction {
  return typeof value === 'number' ? new Fraction(value) : value;
}

/** `value` must not be 0. */
export function inexactOf(value: Real): Inexact {
  if (typeof value === 'number') return quotient(BigInt(value), 1n);
  return isInexact(value) ? value : quotient(value.s * value.n, value.d);
}

export function fromInexact(value: Inexact | 0): Real {
  const whole = value === 0 ? undefined : wholeWithin(value);
  return whole === undefined ? value : fromWhole(whole);
}

function fromWhole(whole: bigint): Real {
  return Number.isSafeInteger(Number(whole)) ? Number(whole) : ratio(whole, 1n);
}

function fromFraction(fraction: Fraction): Real {
  const { s, n, d } = fraction;
  if (n < SHORT && d < SHORT) {
    spendOnFormula(d < 1_000_000n ? PRICE.formula.shortFraction : PRICE.formula.fraction);
    return d === 1n && n <= Number.MAX_SAFE_INTEGER ? Number(s * n) : fraction;
  }
  // Reducing a fraction takes about as long as its terms' lengths multiplied.
  const [top, bottom] = [n.toString(16).length, d.toString(16).length];
  spendOnFormula(top + bottom + Math.floor((top * bottom) / 100));
  return n < TOO_LONG && d < TOO_LONG ? fraction : fromInexact(inexactOf(fraction));
}

export function ratio(numerator: bigint, denominator: bigint): Real {
  return fromFraction(new Fraction(numerator, denominator));
}

/** A finite decimal as it was typed: 0.1 is one tenth, not the nearest binary fraction. */
export function fromDecimal(value: number | string): Real {
  if (Number.isSafeInteger(value)) return (value as number) + 0;
  const [digits = '', exponent = '0'] = String(value).split(/e/i);
  const [whole = '', decimals = ''] = digits.split('.');
  const shift = Number(exponent) - decimals.length;
  if (Math.abs(shift) > FORMULA_LIMITS.digits) throw tooManyDigits();
  const [numerator, scale] = [BigInt(whole + decimals), 10n ** BigInt(Math.abs(shift))];
  return shift < 0 ? ratio(numerator, scale) : ratio(numerator * scale, 1n);
}

/** What a floating-point sum stands for: 114.99999999999999 is 115, and 0.1 + 0.2 is 3/10. */
export function fromFloat(value: number): Real {
  if (Number.isInteger(value) || Number(value.toPrecision(14)) === value) return fromDecimal(value);
  const { s, n, d } = exact(fromDecimal(value) as Fraction);
  return fromFraction(simplest(s * n, d, 1e-14));
}

/** The first fraction, by continued fractions, that is within the share `error` of `top / bottom`. */
function simplest(top: bigint, bottom: bigint, error: number): Fraction {
  const parts = BigInt(Math.ceil(1 / error));
  let [n, d, lastN, lastD] = [1n, 0n, 0n, 1n];
  for (let [a, b] = [size(top), bottom]; ; [a, b] = [b, a % b]) {
    [n, d, lastN, lastD] = [(a / b) * n + lastN, (a / b) * d + lastD, n, d];
    if ((a % b) * parts <= size(top) * d) return new Fraction(top < 0n ? -n : n, d);
  }
}

/** For an inexact value, the simplest fraction that it cannot be told from. */
export function fractionOf(value: Real): Fraction {
  if (!isInexact(value)) return exact(value);
  const { digits, scale, error } = value;
  if (isTooLarge(value)) throw tooManyDigits();
  if (scale + BITS < -MAX_BITS) return new Fraction(0);
  if (scale >= 0) return new Fraction(digits << BigInt(scale), 1n);
  return simplest(digits, 1n << BigInt(-scale), error);
}

/** The nearest floating-point number, or one next to it. */
export function numberOf(value: Real): number {
  if (typeof value === 'number') return value;
  const { digits, scale } = inexactOf(value);
  return Number(digits) * 2 ** -BITS * 2 ** (scale + BITS);
}

/** It has 1,000 digits or more before the point. Only on the way to an answer may a value be so. */
export function isTooLarge(value: Real): boolean {
  return isInexact(value) && value.scale + BITS >= MAX_BITS;
}

/** The same for equal exact values, and for inexact ones that were worked out alike. */
export function keyOf(value: Real): number | string {
  if (typeof value === 'number') return value;
  if (isInexact(value)) return `${(value.digits >> 32n).toString(16)}p${value.scale}`;
  return `${(value.s * value.n).toString(16)}/${value.d.toString(16)}`;
}

export function add(a: Real, b: Real): Real {
  if (typeof a === 'number' && typeof b === 'number' && Number.isSafeInteger(a + b)) return a + b;
  if (a === 0 || b === 0) return a === 0 ? b : a;
  if (isInexact(a) || isInexact(b)) return fromInexact(sum(inexactOf(a), inexactOf(b)));
  return fromFraction(typeof a === 'number' ? exact(b).add(a) : a.add(b));
}

export function negate(a: Real): Real {
  if (typeof a === 'number') return 0 - a;
  return isInexact(a) ? { ...a, digits: -a.digits } : fromFraction(a.neg());
}

export function subtract(a: Real, b: Real): Real {
  return add(a, negate(b));
}

// In these two, adding 0 turns -0 into 0.
export function multiply(a: Real, b: Real): Real {
  if (typeof a === 'number' && typeof b === 'number' && Number.isSafeInteger(a * b)) {
    return a * b + 0;
  }
  if (a === 0 || b === 0) return 0;
  if (isInexact(a) || isInexact(b)) return fromInexact(product(inexactOf(a), inexactOf(b)));
  return fromFraction(typeof a === 'number' ? exact(b).mul(a) : a.mul(b));
}

export function divide(a: Real, b: Real): Real {
  if (b === 0) throw new NoAnswer('This divides by 0.');
  if (typeof a === 'number' && typeof b === 'number') {
    return a % b === 0 ? a / b + 0 : fromFraction(new Fraction(a, b));
  }
  if (a === 0) return 0;
  if (!isInexact(a) && !isInexact(b)) return fromFraction(exact(a).div(b));
  const [x, y] = [inexactOf(a), inexactOf(b)];
  return fromInexact(quotient(x.digits, y.digits, x.scale - y.scale, x.error + y.error));
}

export function signOf(a: Real): number {
  if (typeof a === 'number') return Math.sign(a);
  return (isInexact(a) ? a.digits : a.s) < 0n ? -1 : 1;
}

/** Below 0 if `a` is less than `b`, 0 if they cannot be told apart, and else above 0. */
export function compare(a: Real, b: Real): number {
  if (typeof a === 'number' && typeof b === 'number') return a - b;
  if (a === 0 || b === 0) return signOf(a) - signOf(b);
  if (!isInexact(a) && !isInexact(b)) return exact(a).compare(b);
  // Only the sign matters, so both are scaled down to where a difference of 0 is no loss of digits.
  const [x, y] = [inexactOf(a), inexactOf(b)];
  const top = Math.max(x.scale, y.scale) + 2 * BITS;
  const [left, right] = [x.scale - top, y.scale - top];
  return signOf(sum({ ...x, scale: left }, { ...y, digits: -y.digits, scale: right }));
}

export function floor(a: Real): Real {
  if (typeof a === 'number') return a;
  if (isInexact(a)) {
    return isSharp(a) ? fromWhole(a.digits >> BigInt(Math.min(-a.scale, 2 * BITS))) : a;
  }
  return a.d === 1n ? a : fromWhole(a.s < 0n ? -(a.n / a.d) - 1n : a.n / a.d);
}

/** For people: at most four decimals. */
export function showReal(value: Real): string {
  if (typeof value === 'number') return String(value);
  if (isTooLarge(value)) return 'a number of more than 1,000 digits';
  const fraction = fractionOf(value);
  const text = fraction.round(4).toString();
  return text.length > 30 ? `a number of ${String(fraction.n / fraction.d).length} digits` : text;
}
