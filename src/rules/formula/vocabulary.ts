import { show } from '../checks.js';
import { unknownName } from '../unknown-name.js';
import { FormulaError } from './error.js';
import type { Real } from './real.js';
import { FUNCTIONS, type Callable } from './functions.js';
import type { Node } from './parse.js';

/** A name that stands for a number, or for one of some `choices`. */
export type Variable<Input> =
  | {
      readonly choices?: undefined;
      /** Its 1 and 0 are shown as true and false. */
      readonly isFlag?: boolean;
      readonly read: (input: Input) => Real;
    }
  | { readonly choices: readonly string[]; readonly read: (input: Input) => string };

/** The names that a formula may use, beyond the functions that every formula has. */
export interface Vocabulary<Input> {
  readonly variables: ReadonlyMap<string, Variable<Input>>;
  readonly functions: ReadonlyMap<string, Callable<Input>>;
  /** Names that other formulas have, each with why this one does not. */
  readonly withheld: ReadonlyMap<string, string>;
  /** What to do about any other unknown name. */
  readonly advice?: string;
}

const OTHER_WAYS: readonly (readonly [RegExp, string])[] = [
  [/^if$/i, 'Write a choice as condition ? a : b.'],
  [/^pow(er)?$/i, 'Write a power as a ^ b.'],
  [/^(d\d+|rand|random|randbetween)$/i, 'Write a die as roll(6). 15 to 25 is 14 + roll(11).'],
  [/^(int|trunc|rounddown)$/i, 'To round down, write floor(x).'],
  [/^(roundup|ceiling)$/i, 'To round up, write ceil(x).'],
  [/^(ln|log\d*)$/i, 'There is no logarithm. Put its values in a table, or pass it in as a fact.'],
];

export function variableOf<Input>(node: Node, vocabulary: Vocabulary<Input>): Variable<Input> {
  const {
    variables,
    functions,
    withheld,
    advice = 'Declare a game\'s own in "facts".',
  } = vocabulary;
  const name = node.value;
  const variable = variables.get(name);
  if (variable) return variable;
  const { takes } = (Object.hasOwn(FUNCTIONS, name) ? FUNCTIONS[name] : functions.get(name)) ?? {};
  const isChoice = [...variables.values()].some(({ choices }) => choices?.includes(name));
  const remedy =
    withheld.get(name) ??
    (takes && `${name} needs a value in brackets: ${name}(${takes.join(', ')}).`) ??
    (isChoice ? `Put a choice in single quotes: '${name}'.` : otherWay(name));
  const unknown = (): string => `${unknownName('name', name, [...variables.keys()])} ${advice}`;
  throw new FormulaError(remedy ?? unknown(), node.offset);
}

/** Spreadsheets shout their functions, so case counts only to tell two tables apart. */
export function callableOf<Input>(node: Node, vocabulary: Vocabulary<Input>): Callable<Input> {
  const all = new Map<string, Callable<Input>>([
    ...Object.entries(FUNCTIONS),
    ...vocabulary.functions,
  ]);
  const name = node.value;
  const alike = (other: string): boolean => other.toLowerCase() === name.toLowerCase();
  const callable = all.get(name) ?? [...all].find(([other]) => alike(other))?.[1];
  if (callable) return callable;
  const remedy = vocabulary.variables.has(name)
    ? `${show(name)} is not a function. To multiply, write ${name} * (…).`
    : ([...vocabulary.withheld].find(([other]) => alike(other))?.[1] ?? otherWay(name));
  throw new FormulaError(remedy ?? unknownName('function', name, [...all.keys()]), node.offset);
}

function otherWay(name: string): string | undefined {
  return OTHER_WAYS.find(([pattern]) => pattern.test(name))?.[1];
}
