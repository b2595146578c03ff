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

/** "with 45% health left, in 5 turns". */
export function assumedWords({
  healthLeft,
  guards,
  sixes,
  finisher,
  rounds,
}: Record<string, unknown>): string {
  const parts = [
    healthLeft !== undefined && `${healthLeft as number}% health left`,
    guards !== undefined && `${guards ? 'a' : 'no'} heavy blow guarded`,
    sixes !== undefined && `${sixes ? 'a' : 'no'} lucky six`,
    finisher !== undefined && `a ${finisher as string} to finish`,
  ].filter(Boolean);
  const manner = parts.length > 0 && `with ${parts.join(' and ')}`;
  return [manner, rounds !== undefined && `in ${count(rounds as number, 'turn')}`]
    .filter(Boolean)
    .join(', ');
}

/** A chance that rests on how the battle goes is never called 100%. */
export const chanceWords = (chance: Fraction, isAssumed: boolean): string =>
  isAssumed && chance.equals(1) ? 'On track' : percent(chance);

/** For its colour. */
export const moodOfChance = (chance: Fraction): string =>
  chance.lt(0.25) ? 'slim' : chance.lt(0.65) ? 'fair' : 'good';
