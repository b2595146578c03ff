import Fraction from 'fraction.js';
import { FORMULA_LIMITS, NoAnswer } from './error.js';

/** An exact number. A safe whole one is always a plain `number`, which is many times quicker. */
export type Real = number | Fraction;

let tooLong: bigint | undefined;

export function tooManyDigits(): NoAnswer {
  return new NoAnswer('This needs a number of more than 1,000 digits.');
}

export function toFraction(value: Real): Fraction {
  return typeof value === 'number' ? new Fraction(value) : value;
}

export function fromFraction(fraction: Fraction): Real {
  const { s, n, d } = fraction;
  if (d === 1n && n <= Number.MAX_SAFE_INTEGER) return Number(s * n);
  tooLong ??= 10n ** BigInt(FORMULA_LIMITS.digits);
  if (n >= tooLong || d >= tooLong) throw tooManyDigits();
  return fraction;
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

export function add(a: Real, b: Real): Real {
  if (typeof a === 'number' && typeof b === 'number' && Number.isSafeInteger(a + b)) return a + b;
  return fromFraction(toFraction(a).add(b));
}

export function negate(a: Real): Real {
  return typeof a === 'number' ? 0 - a : a.neg();
}

export function subtract(a: Real, b: Real): Real {
  return add(a, negate(b));
}

// In these two, adding 0 turns -0 into 0.
export function multiply(a: Real, b: Real): Real {
  if (typeof a === 'number' && typeof b === 'number' && Number.isSafeInteger(a * b)) {
    return a * b + 0;
  }
  return fromFraction(typeof a === 'number' ? toFraction(b).mul(a) : a.mul(b));
}

export function divide(a: Real, b: Real): Real {
  if (b === 0) throw new NoAnswer('This divides by 0.');
  if (typeof a !== 'number' || typeof b !== 'number') return fromFraction(toFraction(a).div(b));
  return a % b === 0 ? a / b + 0 : new Fraction(a, b);
}

/** Below 0 if `a` is less than `b`, 0 if they are equal, and else above 0. */
export function compare(a: Real, b: Real): number {
  return typeof a === 'number' && typeof b === 'number' ? a - b : toFraction(a).compare(b);
}

export function floor(a: Real): Real {
  if (typeof a === 'number' || a.d === 1n) return a;
  const whole = a.s < 0n ? -(a.n / a.d) - 1n : a.n / a.d;
  return Number.isSafeInteger(Number(whole)) ? Number(whole) : ratio(whole, 1n);
}

/** For people: at most four decimals. */
export function showExact(value: Real): string {
  if (typeof value === 'number') return String(value);
  const text = value.round(4).toString();
  return text.length > 30 ? `a number of ${String(value.n / value.d).length} digits` : text;
}

export const toNumber = (value: Real): number => Number(value);
