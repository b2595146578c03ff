import { isRecord, onlyKeys, show, wholeNumber } from '../checks.js';
import type { Character } from '../data/character.js';
import type { FightResult } from '../data/fight-result.js';
import { readFact, type BuiltInFact, type Interval } from '../data/fight.js';
import { placeOf } from '../formula/choices.js';
import { checkDeclaration, checkValue, factNames, readOwnFact } from '../scope/own-facts.js';
import type { FactDeclaration, FactDeclarations } from '../scope/own-facts.js';

type Span = number | { readonly min?: number; readonly max?: number };

/** Facts that must all hold: each an exact value, or an inclusive range with either end optional. */
export type Conditions = { readonly won?: boolean } & {
  readonly [Name in Exclude<BuiltInFact, 'won'>]?: Span;
};

/** Conditions that may name a game's own facts too. A choice takes one value, or a list. */
export type OwnConditions = Readonly<
  Record<string, Span | boolean | string | readonly string[] | undefined>
>;

/** One condition. Every fact is a number here: truth is 1 or 0, and a choice its place in `of`. */
export interface Range extends Interval {
  readonly fact: string;
  /** For a game's own fact. */
  readonly declared?: FactDeclaration | undefined;
  /** For a choice: the places that hold. */
  readonly among?: readonly number[];
}

/** Checks conditions and gives one range for each fact that they ask about. */
export function toRanges(when: OwnConditions, own: FactDeclarations = {}): Range[] {
  const names = factNames(own);
  onlyKeys('when', when, names, " Declare a game's own in the option facts.");
  return names.flatMap((fact) => {
    if (Object.hasOwn(own, fact)) checkDeclaration(fact, own[fact] as FactDeclaration);
    return when[fact] === undefined ? [] : toRange(fact, when[fact], own[fact]);
  });
}

function toRange(fact: string, wanted: unknown, declared: FactDeclaration | undefined): Range {
  if (declared?.kind === 'choice') {
    const place = (choice: unknown): number =>
      placeOf(declared.of, checkValue(fact, declared, choice));
    const among = [...new Set([wanted].flat().map(place))];
    if (among.length === 0) throw new RangeError(`when.${fact} lists no choice.`);
    return { fact, declared, among, min: 0, max: declared.of.length - 1 };
  }
  if (fact === 'won' || declared?.kind === 'boolean') {
    if (typeof wanted === 'boolean') return { fact, declared, min: +wanted, max: +wanted };
    throw new TypeError(`when.${fact} must be true or false, not ${show(wanted)}.`);
  }
  const bound = (name: string, value: unknown): number => {
    if (declared?.kind !== 'number') return wholeNumber(name, value, -Infinity);
    if (Number.isFinite(value)) return value as number;
    throw new RangeError(`${name} must be a number, not ${show(value)}.`);
  };
  if (!isRecord(wanted)) {
    const exactly = bound(`when.${fact}`, wanted);
    return { fact, declared, min: exactly, max: exactly };
  }
  onlyKeys(`when.${fact}`, wanted, ['min', 'max']);
  const min = wanted.min === undefined ? -Infinity : bound(`when.${fact}.min`, wanted.min);
  const max = wanted.max === undefined ? Infinity : bound(`when.${fact}.max`, wanted.max);
  if (min > max) throw new RangeError(`when.${fact} has min ${min} above max ${max}.`);
  return { fact, declared, min, max };
}

export function valueOf({ fact, declared }: Range, player: Character, fight: FightResult): number {
  if (!declared) return readFact(fact as BuiltInFact, player, fight);
  const value = readOwnFact(fact, declared, player, fight);
  return declared.kind === 'choice' ? placeOf(declared.of, value) : Number(value);
}

export function holds(range: Range, player: Character, fight: FightResult): boolean {
  const value = valueOf(range, player, fight);
  return range.among?.includes(value) ?? (value >= range.min && value <= range.max);
}
