import { compare, floor, showExact } from '../../formula/real.js';
import { compileChoice, compileFormula } from '../../formula/formula.js';
import { vocabularyOf, type Scope, type Situation } from '../../scope/scope.js';
import { fieldOfFact } from './condition-reader.js';

/** The facts that a career keeps by itself. */
export const KEPT_FACTS = ['level', 'winStreak', 'loseStreak'];

/**
 * One formula of a typical fight. `unknown` is its own fact and those written after it. A whole
 * fact is rounded down.
 * @throws FormulaError
 */
export function typicalFormula(
  source: string,
  unknown: readonly [string, ...string[]],
  scope: Scope,
): (situation: Situation) => number | boolean | string {
  const all = vocabularyOf(scope, 'amount');
  const [variables, withheld] = [new Map(all.variables), new Map(all.withheld)];
  const withhold = (name: string, why: string): void => {
    if (variables.delete(name)) withheld.set(name, why);
  };
  for (const name of ['winStreak', 'loseStreak']) withhold(name, 'A typical fight has no streak.');
  for (const name of unknown) {
    const tied = name === 'enemyLevel' ? 'levelGap' : name === 'levelGap' ? 'enemyLevel' : name;
    for (const each of [name, tied])
      withhold(each, `${each} is not known yet. Write ${name} first.`);
  }
  const names = { ...all, variables, withheld };
  const field = fieldOfFact(unknown[0], scope);
  if (field.kind === 'choice') return compileChoice(source, names, field.of).evaluate;
  const { evaluate } = compileFormula(source, names);
  if (field.kind !== 'whole') return (situation) => evaluate(situation) !== 0;
  return (situation) => {
    const value = field.decimals ? evaluate(situation) : floor(evaluate(situation));
    if (typeof value === 'number') return value;
    if (compare(value.abs(), Number.MAX_SAFE_INTEGER) <= 0)
      return Number(value.round(20).toString(21));
    throw new RangeError(`${unknown[0]} comes to ${showExact(value)}, which is too large.`);
  };
}
