// Between a game's floats, quick numbers and the exact numbers of formulas.
import { divide, fromDecimal, isInexact, numberOf, type Real } from '../../formula/real.js';
import { about, giveUp, ratio, type Quick } from './quick.js';

/** Up to nine decimals, and then thirds, sevenths and their like. */
const DENOMINATORS = [10, 100, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 720_720];

/**
 * The number that a game's float stands for: 1 − 0.07 gives 0.9299999999999999, and means 0.93.
 * `tolerance` is the error to allow beyond that of a float of this size.
 */
export function quickOf(value: number, tolerance = 0): Quick {
  if (Number.isSafeInteger(value)) return ratio(value);
  const allowed = tolerance + Math.abs(value) * 1e-15;
  for (const d of DENOMINATORS) {
    const n = Math.round(value * d);
    if (Math.abs(n / d - value) <= allowed && Number.isSafeInteger(n)) return ratio(n, d);
  }
  return about(value, 0);
}

/** The same number as `quickOf`. */
export function realOf(value: number, tolerance = 0): Real {
  const quick = quickOf(value, tolerance);
  return quick.error === 0 ? toReal(quick) : fromDecimal(value);
}

export const toReal = ({ n, d, error }: Quick): Real => (error === 0 ? divide(n, d) : giveUp());

export function toQuick(value: Real): Quick {
  if (typeof value === 'number') return ratio(value);
  if (isInexact(value)) {
    const near = numberOf(value);
    return about(near, 2 * Math.abs(near) * value.error);
  }
  const [n, d] = [Number(value.s * value.n), Number(value.d)];
  return Number.isSafeInteger(n) && Number.isSafeInteger(d)
    ? ratio(n, d)
    : about(numberOf(value), 0);
}
