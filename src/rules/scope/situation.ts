// Formulas about a fight: what each use of one may name, and the input that it is worked out on.
import type { Character } from '../data/character.js';
import type { FightResult } from '../data/fight-result.js';
import { FACT_NAMES, readWholeFact } from '../data/fight.js';
import type { Dice } from '../dice/dice.js';
import { FormulaError } from '../formula/error.js';
import { compileFormula, located } from '../formula/formula.js';
import { fromDecimal, type Real } from '../formula/real.js';
import type { Formula } from '../formula/term.js';
import type { Variable, Vocabulary } from '../formula/vocabulary.js';
import { readOwnFact } from './own-facts.js';
import { compileScope, scopeOf, vocabularyOf, type CompiledScope, type Scope } from './scope.js';

/** What a formula about a fight is asked. */
export interface Situation {
  readonly player: Character;
  readonly fight: FightResult;
  readonly dice: Dice;
  readonly total: Real;
}

/** What a formula works out: whether a link applies, a number, or the new running total. */
export type FormulaUse = 'condition' | 'amount' | 'total';

export function factVariables({ facts = {} }: Scope): Map<string, Variable<Situation>> {
  const variables = new Map<string, Variable<Situation>>();
  for (const name of FACT_NAMES) {
    variables.set(name, {
      isFlag: name === 'won',
      read: ({ player, fight }) => readWholeFact(name, player, fight),
    });
  }
  for (const [name, declaration] of Object.entries(facts)) {
    const read = ({ player, fight }: Situation): unknown =>
      readOwnFact(name, declaration, player, fight);
    variables.set(
      name,
      declaration.kind === 'choice'
        ? { choices: declaration.of, read: (situation) => read(situation) as string }
        : {
            isFlag: declaration.kind === 'boolean',
            read: (situation) => fromDecimal(Number(read(situation))),
          },
    );
  }
  return variables;
}

interface FightFormulas {
  readonly vocabularies: Readonly<Record<FormulaUse, Vocabulary<Situation>>>;
  /** By use and text: the reader compiles each, and its handler then finds it here. */
  readonly known: Map<string, Formula<Situation>>;
}

const byScope = new WeakMap<CompiledScope, FightFormulas>();

export const DECLARE_IT = 'Declare a game\'s own in "facts".';

function formulasOf(scope: CompiledScope): FightFormulas {
  const found = byScope.get(scope);
  if (found) return found;
  const condition = vocabularyOf(scope, {
    variables: factVariables(scope),
    withheld: new Map([
      ['total', 'Only the "to" of an "adjust" link sees the total. Use one, or baseXp.'],
      ['roll', 'A condition cannot roll. Give the link a "chance" instead.'],
    ]),
    advice: DECLARE_IT,
  });
  const without = (...names: string[]): Map<string, string> =>
    new Map([...condition.withheld].filter(([name]) => !names.includes(name)));
  const amount = {
    ...condition,
    withheld: without('roll'),
    dice: ({ dice }: Situation): Dice => dice,
  };
  const locals = new Map([['total', { read: ({ total }: Situation): Real => total }]]);
  const total = { ...amount, withheld: without('roll', 'total'), locals };
  const formulas = { vocabularies: { condition, amount, total }, known: new Map() };
  byScope.set(scope, formulas);
  return formulas;
}

export function fightVocabulary(scope: CompiledScope, use: FormulaUse): Vocabulary<Situation> {
  return formulasOf(scope).vocabularies[use];
}

/** @throws FormulaError */
export function fightFormula(
  source: string,
  scope: CompiledScope,
  use: FormulaUse,
): Formula<Situation> {
  const { known, vocabularies } = formulasOf(scope);
  const formula = known.get(`${use} ${source}`) ?? compileFormula(source, vocabularies[use]);
  known.set(`${use} ${source}`, formula);
  return formula;
}

const NO_NAMES = /* @__PURE__ */ compileScope({});

/** The formula in a handler's option `name`. A plain number is one too. */
export function formulaOption(
  name: string,
  given: number | string,
  options: Scope,
  use: FormulaUse,
): Formula<Situation> {
  try {
    if (typeof given === 'string') return fightFormula(given, scopeOf(options), use);
    return compileFormula(String(given), fightVocabulary(NO_NAMES, use));
  } catch (error) {
    if (!(error instanceof FormulaError)) throw error;
    throw new SyntaxError(`${name}, ${located(String(given), error)}`, { cause: error });
  }
}

/** " (party 4, level 10)", or nothing if the formula names no fact or value. */
export function valuesNote(
  formula: Pick<Formula<Situation>, 'values'>,
  situation: Situation,
): string {
  const values = formula.values(situation, 'total').join(', ');
  return values && ` (${values})`;
}
