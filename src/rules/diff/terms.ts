import { isRecord } from '../checks.js';
import { ChoiceNumbers } from '../formula/choices.js';
import { applied, skipping, termOf } from '../formula/evaluate.js';
import { OPERATORS } from '../formula/operators.js';
import { fromDecimal, type Real } from '../formula/real.js';
import type { Term } from '../formula/term.js';
import type { Variable } from '../formula/vocabulary.js';
import type { CompiledScope } from '../scope/scope.js';
import { fightVocabulary, type Situation } from '../scope/situation.js';
import type { OwnConditions } from '../xp/conditions.js';

// What a file says without a formula, as the term that says the same, so that one walk serves both.

export type FightTerm = Term<Situation>;

export function numberTerm(number: number): FightTerm {
  const value = fromDecimal(number);
  return termOf('number', String(number), 0, () => value);
}

export function factTerm(
  name: string,
  scope: CompiledScope,
  numbers = new ChoiceNumbers(),
): FightTerm {
  const fact = fightVocabulary(scope, 'condition').variables.get(name) as Variable<Situation>;
  const read = fact.choices ? (it: Situation): Real => numbers.numberOf(fact.read(it)) : fact.read;
  return termOf('name', name, 0, read);
}

export function allOf(tests: readonly FightTerm[]): FightTerm {
  return tests.length > 0 ? tests.reduce((a, b) => skipping('and', 0, [a, b])) : numberTerm(1);
}

export function conditionsTerm(when: OwnConditions, scope: CompiledScope): FightTerm {
  const numbers = new ChoiceNumbers();
  // The reader lists them in the order of the facts, which means nothing.
  const names = Object.keys(when).sort();
  const tests = names.flatMap((name): FightTerm[] => {
    const [fact, wanted] = [factTerm(name, scope, numbers), when[name]];
    const test = (sign: string, ...operands: FightTerm[]): FightTerm =>
      applied('operator', sign, 0, [fact, ...operands], OPERATORS[sign] ?? isAmong);
    if (typeof wanted === 'boolean') return [wanted ? fact : test('not')];
    if (typeof wanted === 'number') return [test('==', numberTerm(wanted))];
    if (!isRecord(wanted)) {
      const choices = [...new Set([wanted as string | string[]].flat())].sort();
      const texts = choices.map((it) => termOf('text', it, 0, () => numbers.numberOf(it)));
      return [test(texts.length > 1 ? 'among' : '==', ...texts)];
    }
    const { min, max } = wanted as { min?: number; max?: number };
    if (min !== undefined && min === max) return [test('==', numberTerm(min))];
    return [
      ...(min === undefined ? [] : [test('>=', numberTerm(min))]),
      ...(max === undefined ? [] : [test('<=', numberTerm(max))]),
    ];
  });
  return allOf(tests);
}

const isAmong = (choice: Real, ...choices: Real[]): Real => Number(choices.includes(choice));
