import { spendOnFormula } from '../budget.js';
import { PRICE } from '../prices.js';
import { NoAnswer, tooManyDigits } from './error.js';

/**
 * About `digits` × 2^`scale`, off by at most the share `error` of itself. It is never 0. Its digits
 * come from whole-number arithmetic, so they are the same in every engine, as those of `Math` are not.
 */
export interface Inexact {
  readonly digits: bigint;
  readonly scale: number;
  readonly error: number;
}

/** About 48 decimal digits. */
export const BITS = 160;
/** What one step may add to the error. */
const ROUNDING = 2 ** (4 - BITS);
/** Beyond it, adding two scales would no longer be exact. */
const MAX_SCALE = 2 ** 48;

const SLIGHT = 1e-13;

export const size = (value: bigint): bigint => (value < 0n ? -value : value);

const float = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** `value` must not be 0. */
export function bitLength(value: bigint): number {
  // A float's exponent is the quickest way to it, but a run of ones rounds up to the next power.
  float.setFloat64(0, Math.abs(Number(value)));
  const high = float.getUint32(0);
  if (high % 2 ** 20 !== 0) return (high >> 20) - 1022;
  const hex = size(value).toString(16);
  return 4 * hex.length + 28 - Math.clz32(parseInt(hex.charAt(0), 16));
}

/** `digits` may have any length, but must not be 0. */
export function inexact(digits: bigint, scale: number, error: number): Inexact {
  spendOnFormula(PRICE.formula.inexact);
  if (scale > MAX_SCALE) throw tooManyDigits();
  const extra = bitLength(digits) - BITS;
  return {
    // Shifting a negative number would round it away from 0, and could lengthen it.
    digits: digits < 0n ? -(-digits >> BigInt(extra)) : digits >> BigInt(extra),
    scale: Math.max(scale + extra, -MAX_SCALE),
    error: error + ROUNDING,
  };
}

export function quotient(top: bigint, bottom: bigint, scale = 0, error = 0): Inexact {
  const shift = BITS + 2 + bitLength(bottom) - bitLength(top);
  return inexact((top << BigInt(shift)) / bottom, scale - shift, error);
}

export function product(a: Inexact, b: Inexact): Inexact {
  return inexact(a.digits * b.digits, a.scale + b.scale, a.error + b.error);
}

/** 0 where the two cancel to within their errors. */
export function sum(a: Inexact, b: Inexact): Inexact | 0 {
  if (a.scale < b.scale) return sum(b, a);
  const gap = a.scale - b.scale;
  if (gap > 2 * BITS) return inexact(a.digits, a.scale, a.error);
  const larger = a.digits << BigInt(gap);
  const digits = larger + b.digits;
  const doubt = Math.abs(Number(larger)) * a.error + Math.abs(Number(b.digits)) * b.error;
  const error = doubt / Math.abs(Number(digits));
  if (error > SLIGHT && doubt * 2 ** b.scale > SLIGHT) throw tooFewDigits();
  return error >= 1 ? 0 : inexact(digits, b.scale, error);
}

export function tooFewDigits(): NoAnswer {
  return new NoAnswer('These numbers are too long to work this out to 12 digits.');
}

/** It is small enough, and known well enough, to tell which whole numbers it lies between. */
export function isSharp({ scale, error }: Inexact): boolean {
  return error * 2 ** (scale + BITS) < SLIGHT;
}

/** The whole number that it cannot be told from, if there is one. */
export function wholeWithin(value: Inexact): bigint | undefined {
  const { digits, scale, error } = value;
  if (scale + BITS < 0 || !isSharp(value)) return undefined;
  const point = BigInt(-scale);
  const nearest = ((digits >> (point - 1n)) + 1n) >> 1n;
  const distance = Math.abs(Number(digits - (nearest << point)));
  return distance <= error * 2 ** BITS ? nearest : undefined;
}
