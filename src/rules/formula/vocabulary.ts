// What a formula may name, and what to tell its writer about a name that it may not.
import { show } from '../checks.js';
import type { Diagnostic } from '../diagnostic.js';
import type { Dice } from '../dice/dice.js';
import { unknownName } from '../unknown-name.js';
import { FormulaError } from './error.js';
import { FUNCTIONS, SPECIAL_FORMS, type Callable } from './functions.js';
import type { Node } from './parse.js';
import type { Real } from './real.js';
import type { Table } from './table.js';
import type { Formula } from './term.js';
import { diceAdvice } from './tokens.js';

/** A name that stands for a number, or for one of some `choices`. */
export type Variable<Input> =
  | {
      readonly choices?: undefined;
      /** Its 1 and 0 are shown as true and false. */
      readonly isFlag?: boolean;
      readonly read: (input: Input) => Real;
    }
  | { readonly choices: readonly string[]; readonly read: (input: Input) => string };

/** One of a rulebook's `values`, compiled. */
export interface NamedValue<Input> {
  readonly formula: Formula<Input>;
  /** Its place among the `ValueCache`. */
  readonly slot: number;
  /** How many terms it has. */
  readonly size: number;
}

/** The names that a formula may use, beyond the functions that every formula has. */
export interface Vocabulary<Input> {
  readonly variables: ReadonlyMap<string, Variable<Input>>;
  readonly functions: ReadonlyMap<string, Callable>;
  readonly tables: ReadonlyMap<string, () => Table>;
  /** Each is compiled when it is first named. It throws a FormulaError if it cannot be. */
  readonly values: ReadonlyMap<string, () => NamedValue<Input>>;
  /** Such as `total`. They come before any other name, and named values do not see them. */
  readonly locals?: ReadonlyMap<string, Variable<Input>>;
  /** Without it a formula cannot roll, and `withheld` says why under "roll". */
  readonly dice?: (input: Input) => Dice;
  /** Names that other formulas have, each with why this one does not. */
  readonly withheld: ReadonlyMap<string, string>;
  /** What to do about any other unknown name. */
  readonly advice: string;
}

const OTHER_WAYS: readonly (readonly [RegExp, string])[] = [
  [/^(rand|random|randbetween|randint)$/, 'Write dice as 2d6 or roll(6). 15 to 25 is 14 + d11.'],
  [/^(int|rounddown)$/, 'To round down, write floor(x). To round toward 0, write trunc(x).'],
  [/^roundup$/, 'To round up, write ceil(x).'],
  [/^previous$/, 'Only a curve has a previous.'],
];

const OTHER_SPELLINGS = new Map([
  ['power', 'pow'],
  ['ceiling', 'ceil'],
  ['truncate', 'trunc'],
]);

const TAKES = (): Map<string, readonly string[]> =>
  new Map([
    ...Object.entries(FUNCTIONS).map(([name, { takes }]) => [name, takes] as const),
    ...Object.entries(SPECIAL_FORMS),
  ]);

/** Spreadsheets shout their functions, so case counts only to tell two tables apart. */
export function ownNamed(name: string, own: ReadonlyMap<string, unknown>): string | undefined {
  if (own.has(name)) return name;
  const small = name.toLowerCase();
  for (const other of own.keys()) if (other.toLowerCase() === small) return other;
  return undefined;
}

/** "floor" for `FLOOR` and for `Math.floor`. */
export function plainName(name: string): string {
  const bare = name.toLowerCase().replace(/^mathf?\./, '');
  return OTHER_SPELLINGS.get(bare) ?? bare;
}

export function withheld(name: string, why: string, offset: number): FormulaError {
  return new FormulaError({ code: 'unavailable', message: why, parts: { name } }, offset);
}

export function noSuchName<Input>(node: Node, vocabulary: Vocabulary<Input>): FormulaError {
  const { variables, values, locals = new Map<string, unknown>(), advice } = vocabulary;
  const { value: name, offset } = node;
  const why = vocabulary.withheld.get(name);
  if (why) return withheld(name, why, offset);
  const takes = vocabulary.tables.has(name)
    ? ['x']
    : (vocabulary.functions.get(name)?.takes ?? TAKES().get(name));
  const isChoice = [...variables.values()].some(({ choices }) => choices?.includes(name));
  const remedy = isChoice
    ? `Put a choice in single quotes: '${name}'.`
    : takes
      ? `${name} needs a value in brackets: ${name}(${takes.join(', ')}).`
      : (otherWay(name) ?? diceAdvice(name, 0));
  const known = [...variables.keys(), ...values.keys(), ...locals.keys()];
  const valid = known.filter((each) => !vocabulary.withheld.has(each));
  return new FormulaError(remedy ?? advised(unknownName('name', name, valid), advice), offset);
}

function advised(diagnostic: Diagnostic, advice: string): Diagnostic {
  return {
    ...diagnostic,
    message: `${diagnostic.message} ${advice}`,
    parts: { ...diagnostic.parts, advice },
  };
}

export function noSuchFunction<Input>(node: Node, vocabulary: Vocabulary<Input>): FormulaError {
  const { variables, values, locals, functions, tables } = vocabulary;
  const { value: name, offset } = node;
  if (variables.has(name) || values.has(name) || locals?.has(name)) {
    const message = `${show(name)} is not a function. To multiply, write ${name} * (…).`;
    return new FormulaError(message, offset);
  }
  const other = ownNamed(name, vocabulary.withheld);
  if (other) return withheld(other, vocabulary.withheld.get(other) as string, offset);
  const valid = [...TAKES().keys(), ...functions.keys(), ...tables.keys()];
  return new FormulaError(otherWay(name) ?? unknownName('function', name, valid), offset);
}

function otherWay(name: string): string | undefined {
  return OTHER_WAYS.find(([pattern]) => pattern.test(plainName(name)))?.[1];
}
