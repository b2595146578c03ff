import { record, show, wholeNumber } from '../checks.js';
import type { Character } from '../data/character.js';
import type { FightResult } from '../data/fight-result.js';
import type { Dice } from '../dice/dice.js';
import { FormulaError, NoAnswer } from '../formula/error.js';
import { fromDecimal, showExact, type Real } from '../formula/real.js';
import { compileFormula, located, type Formula } from '../formula/formula.js';
import { FUNCTIONS, lookUp, TABLE_KEY, type Callable, type Table } from '../formula/functions.js';
import type { Variable, Vocabulary } from '../formula/vocabulary.js';
import { FACT_NAMES, readWholeFact } from './facts.js';
import { checkDeclaration, nameFault, readOwnFact, type FactDeclarations } from './own-facts.js';

/** What conditions and formulas may name, beyond what is built in. A rulebook has the same keys. */
export interface Scope {
  readonly facts?: FactDeclarations | undefined;
  readonly tables?: Readonly<Record<string, Table>> | undefined;
  /** For `xpAtLevel`. */
  readonly levels?: readonly number[] | undefined;
}

export const SCOPE_KEYS = ['facts', 'tables', 'levels'];

/** What a formula is asked about. */
export interface Situation {
  readonly player: Character;
  readonly fight: FightResult;
  readonly dice: Dice;
  readonly total: Real;
}

/** What a formula works out: whether a link applies, a number, or the new running total. */
export type FormulaUse = 'condition' | 'amount' | 'total';

const MAX_SIDES = 2 ** 32;

const ROLL: Callable<Situation> = {
  takes: ['sides'],
  call({ dice }, sides): Real {
    if (typeof sides === 'number' && sides >= 1 && sides <= MAX_SIDES) return dice.roll(sides);
    throw new NoAnswer(`A die cannot have ${showExact(sides)} sides.`);
  },
};

function levelStart(levels: readonly number[]): Callable {
  return {
    takes: ['level'],
    call(_, level): Real {
      if (typeof level !== 'number' || level < 1) {
        throw new NoAnswer(`There is no level ${showExact(level)}.`);
      }
      return wholeNumber('Each of levels', levels[Math.min(level - 2, levels.length - 1)] ?? 0);
    },
  };
}

/** The functions of formulas, each with the names of what it takes, for building an editor. */
export const formulaFunctions: Readonly<Record<string, readonly string[]>> =
  /* @__PURE__ */ (() => {
    const all = { ...FUNCTIONS, xpAtLevel: levelStart([]), roll: ROLL };
    return Object.fromEntries(Object.entries(all).map(([name, { takes }]) => [name, takes]));
  })();

export function tableNameFault(name: string): string | undefined {
  const taken = Object.keys(formulaFunctions).some((it) => it.toLowerCase() === name.toLowerCase());
  return taken ? `${show(name)} is a built-in function. Choose another name.` : nameFault(name);
}

export function tablesOf({ tables = {} }: Scope): Map<string, Callable> {
  const callables = Object.entries(record('tables', tables)).map(([name, table]) => {
    const fault = tableNameFault(name);
    if (fault) throw new TypeError(fault);
    const callable: Callable = {
      takes: ['x'],
      // Only a formula that calls a table pays for sorting it.
      get call() {
        return lookUp(checkTable(name, table));
      },
    };
    return [name, callable] as const;
  });
  return new Map(callables);
}

function checkTable(name: string, table: unknown): Table {
  const rows = Object.entries(record(`The table ${show(name)}`, table));
  const isSound = rows.every(([key, value]) => TABLE_KEY.test(key) && Number.isFinite(value));
  if (isSound && rows.length > 0) return table as Table;
  throw new TypeError(`The table ${show(name)} must map numbers to numbers: { 1: 3, 9: 2 }.`);
}

function variablesOf({ facts = {} }: Scope): Map<string, Variable<Situation>> {
  const variables = new Map<string, Variable<Situation>>();
  for (const name of FACT_NAMES) {
    variables.set(name, {
      isFlag: name === 'won',
      read: ({ player, fight }) => readWholeFact(name, player, fight),
    });
  }
  for (const [name, declared] of Object.entries(record('facts', facts) as FactDeclarations)) {
    checkDeclaration(name, declared);
    const read = ({ player, fight }: Situation): unknown =>
      readOwnFact(name, declared, player, fight);
    variables.set(
      name,
      declared.kind === 'choice'
        ? { choices: declared.of, read: (situation) => read(situation) as string }
        : {
            isFlag: declared.kind === 'boolean',
            read: (situation) => fromDecimal(Number(read(situation))),
          },
    );
  }
  return variables;
}

export function vocabularyOf(scope: Scope, use: FormulaUse): Vocabulary<Situation> {
  const variables = variablesOf(scope);
  const functions = new Map<string, Callable<Situation>>(tablesOf(scope));
  const withheld = new Map<string, string>();
  if (use === 'total') variables.set('total', { read: ({ total }) => total });
  else
    withheld.set('total', 'Only the "to" of an "adjust" link sees the total. Use one, or baseXp.');
  if (use !== 'condition') functions.set('roll', ROLL);
  else withheld.set('roll', 'A condition cannot roll. Give the link a "chance" instead.');
  if (scope.levels) functions.set('xpAtLevel', levelStart(scope.levels));
  else withheld.set('xpAtLevel', 'xpAtLevel needs "levels" or a "curve".');
  return { variables, functions, withheld };
}

/** The formula in a handler's option `name`. A plain number is one too. */
export function formulaOption(
  name: string,
  given: number | string,
  scope: Scope,
  use: FormulaUse,
): Formula<Situation> {
  try {
    return compileFormula(String(given), vocabularyOf(typeof given === 'string' ? scope : {}, use));
  } catch (error) {
    if (!(error instanceof FormulaError)) throw error;
    throw new SyntaxError(`${name}, ${located(String(given), error)}`, { cause: error });
  }
}

/** " (party 4, level 10)", or nothing if the formula names no fact. */
export function valuesNote(formula: Formula<Situation>, situation: Situation): string {
  const values = formula.values(situation, 'total').join(', ');
  return values && ` (${values})`;
}
