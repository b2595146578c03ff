import { ChoiceNumbers } from '../../formula/choices.js';
import { callTerm, shortCircuitTerm, termOf } from '../../formula/evaluate.js';
import { OPERATORS } from '../../formula/functions.js';
import { fromDecimal, type Real } from '../../formula/real.js';
import type { Term } from '../../formula/term.js';
import type { Variable } from '../../formula/vocabulary.js';
import { declarationOf } from '../../scope/own-facts.js';
import type { CompiledScope } from '../../scope/scope.js';
import { fightVocabulary, type Situation } from '../../scope/situation.js';
import type { Range } from '../../xp/conditions.js';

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
  return tests.length > 0
    ? tests.reduce((a, b) => shortCircuitTerm('and', 0, [a, b]))
    : numberTerm(1);
}

/** The formula that says what these conditions do. */
export function conditionsTerm(ranges: readonly Range[], scope: CompiledScope): FightTerm {
  const numbers = new ChoiceNumbers();
  // They come in the order in which the facts are declared, which means nothing.
  const sorted = ranges.toSorted((a, b) => (a.fact < b.fact ? -1 : 1));
  const tests = sorted.flatMap(({ fact: name, min, max, among = [] }): FightTerm[] => {
    const fact = factTerm(name, scope, numbers);
    const declared = declarationOf(scope.facts, name);
    const test = (sign: string, ...operands: FightTerm[]): FightTerm =>
      callTerm('operator', sign, 0, [fact, ...operands], OPERATORS[sign] ?? isAmong);
    if (declared?.kind === 'boolean') return [min === 1 ? fact : test('not')];
    if (declared?.kind === 'choice') {
      const choices = among.map((place) => declared.of[place] as string).sort();
      const texts = choices.map((it) => termOf('text', it, 0, () => numbers.numberOf(it)));
      return [test(texts.length > 1 ? 'among' : '==', ...texts)];
    }
    if (min === max) return [test('==', numberTerm(min))];
    return [
      ...(min === -Infinity ? [] : [test('>=', numberTerm(min))]),
      ...(max === Infinity ? [] : [test('<=', numberTerm(max))]),
    ];
  });
  return allOf(tests);
}

const isAmong = (choice: Real, ...choices: Real[]): Real => Number(choices.includes(choice));
