import { divide, fromDecimal, type Real } from '../../formula/real.js';
import { about, ratio, type Quick } from './quick.js';

/** Up to nine decimals, and then thirds, sevenths and their like. */
const DENOMINATORS = [10, 100, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 720_720];

/**
 * The number that a game's float stands for: 1 − 0.07 gives 0.9299999999999999, and means 0.93.
 * `dust` is the error to allow beyond that of a float of this size.
 */
export function quickOf(value: number, dust = 0): Quick {
  if (Number.isSafeInteger(value)) return ratio(value);
  const slack = dust + Math.abs(value) * 1e-15;
  for (const d of DENOMINATORS) {
    const n = Math.round(value * d);
    if (Math.abs(n / d - value) <= slack && Number.isSafeInteger(n)) return ratio(n, d);
  }
  return about(value, 0);
}

/** The same number as `quickOf`. */
export function realOf(value: number, dust = 0): Real {
  const { n, d, slack } = quickOf(value, dust);
  return slack === 0 ? divide(n, d) : fromDecimal(value);
}
