import type { Result } from '../arena/index.js';
import { toDecimal, type Fraction } from '../rules/index.js';

export const count = (amount: number, one: string, many = `${one}s`): string =>
  `${amount} ${amount === 1 ? one : many}`;

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** "25", "12.5" or "20.83". */
export const decimal = (value: Fraction, places = 2): string =>
  `${Number(toDecimal(value, places))}`.replace('-', '−');

/** Only a certainty reads 100%, and only an impossibility 0%. */
export function percent(chance: Fraction): string {
  const shown = decimal(chance.mul(100), 1);
  if (shown === '0' && !chance.equals(0)) return '<0.1%';
  return shown === '100' && !chance.equals(1) ? '>99.9%' : `${shown}%`;
}

export const describeResult = ({ wins, xp }: Result): string => `${count(wins, 'win')}, ${xp} XP`;
