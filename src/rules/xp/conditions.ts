import { isRecord, onlyKeys, show, wholeNumber } from '../checks.js';
import type { Character } from '../data/character.js';
import type { FightResult } from '../data/fight-result.js';
import { FACT_NAMES, facts, readFact, type Fact } from './facts.js';

/** Facts that must all hold: each an exact value, or an inclusive range with either end optional. */
export type Conditions = { readonly won?: boolean } & {
  readonly [Name in Exclude<Fact, 'won'>]?:
    number | { readonly min?: number; readonly max?: number };
};

export interface Range {
  readonly fact: Fact;
  readonly min: number;
  readonly max: number;
}

/** Checks conditions and gives one range for each fact that they ask about. */
export function toRanges(when: Conditions): Range[] {
  onlyKeys('when', when, FACT_NAMES);
  return FACT_NAMES.flatMap((fact) => (when[fact] === undefined ? [] : toRange(fact, when[fact])));
}

function toRange(fact: Fact, wanted: unknown): Range {
  const bound = (name: string, value: unknown): number => wholeNumber(name, value, -Infinity);
  if (fact === 'won') {
    if (typeof wanted === 'boolean') return { fact, min: Number(wanted), max: Number(wanted) };
    throw new TypeError(`when.won must be true or false, not ${show(wanted)}.`);
  }
  if (!isRecord(wanted)) {
    const exactly = bound(`when.${fact}`, wanted);
    return { fact, min: exactly, max: exactly };
  }
  onlyKeys(`when.${fact}`, wanted, ['min', 'max']);
  const min = wanted.min === undefined ? -Infinity : bound(`when.${fact}.min`, wanted.min);
  const max = wanted.max === undefined ? Infinity : bound(`when.${fact}.max`, wanted.max);
  if (min > max) throw new RangeError(`when.${fact} has min ${min} above max ${max}.`);
  return { fact, min, max };
}

function holds({ fact, min, max }: Range, player: Character, fight: FightResult): boolean {
  const value = readFact(fact, player, fight);
  return value >= min && value <= max;
}

export function allHold(ranges: readonly Range[], player: Character, fight: FightResult): boolean {
  return ranges.every((range) => holds(range, player, fight));
}

/** "Level gap 1, needs 2 or more" for each condition that fails, or the facts if none does. */
export function reportFacts(
  ranges: readonly Range[],
  player: Character,
  fight: FightResult,
  verb: string,
): string[] {
  const failed = ranges.filter((range) => !holds(range, player, fight));
  return (failed.length > 0 ? failed : ranges).map((range) => {
    const { fact } = range;
    const found =
      fact === 'won'
        ? `${fight.won ? 'Won' : 'Lost'} the fight`
        : `${facts[fact].label} ${readFact(fact, player, fight)}`;
    return failed.length > 0 ? `${found}, ${verb} ${wanted(range)}` : found;
  });
}

/** "a win with win streak 3 or more", or "any fight". */
export function describeFights(ranges: readonly Range[]): string {
  const result = ranges.find(({ fact }) => fact === 'won');
  const figures = ranges
    .filter((range) => range !== result)
    .map((range) => `${facts[range.fact].label.toLowerCase()} ${wanted(range)}`);
  if (figures.length === 0) return result ? wanted(result) : 'any fight';
  return `${result ? wanted(result) : 'a fight'} with ${figures.join(' and ')}`;
}

function wanted({ fact, min, max }: Range): string {
  if (fact === 'won') return min === 1 ? 'a win' : 'a loss';
  if (min === max) return String(min);
  if (max === Infinity) return min === -Infinity ? 'of any value' : `${min} or more`;
  return min === -Infinity ? `${max} or less` : `${min} to ${max}`;
}
