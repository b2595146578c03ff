import { toDecimal, type Fraction } from '../../rules/index.js';

/** An exact number, ready to show. */
export interface Figure {
  /** "20.83", or "25". */
  decimal: string;
  /** "125/6", or "25". */
  fraction: string;
}

export interface Chance {
  /** "83.3%". It reads 0% or 100% only when that is certain. */
  percent: string;
  /** From 0 to 1, for drawing. */
  share: number;
  fraction?: string;
}

export function figureOf(value: Fraction): Figure {
  const fraction = value.toFraction();
  return { decimal: value.d === 1n ? fraction : toDecimal(value, 2), fraction };
}

export function roundedChance(share: number, certain: boolean): Chance {
  const rounded = Math.round(share * 1000) / 10;
  if (!certain && rounded === 0) return { percent: '<0.1%', share };
  if (!certain && rounded === 100) return { percent: '>99.9%', share };
  return { percent: `${rounded}%`, share };
}

export function chanceOf(value: Fraction): Chance {
  const share = Number(toDecimal(value, 9));
  return { ...roundedChance(share, value.d === 1n), fraction: value.toFraction() };
}
