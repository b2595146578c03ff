import { tiedTo, type FactValue } from '../../data/fight.js';
import { compileChoice, compileFormula } from '../../formula/formula.js';
import { compare, floor, fractionOf, negate, showReal } from '../../formula/real.js';
import type { Formula } from '../../formula/term.js';
import type { CompiledScope } from '../../scope/scope.js';
import { fightVocabulary, type Situation } from '../../scope/situation.js';
import { fieldOfFact } from './condition-reader.js';

/**
 * One formula of a typical fight. `unknown` is its own fact and those written after it. A whole
 * fact is rounded down.
 * @throws FormulaError
 */
export function typicalFormula(
  source: string,
  unknown: readonly [string, ...string[]],
  scope: CompiledScope,
): Formula<Situation, FactValue> {
  const all = fightVocabulary(scope, 'amount');
  const withheld = new Map(all.withheld);
  const withhold = (name: string, why: string): void => {
    if (!withheld.has(name)) withheld.set(name, why);
  };
  for (const name of ['winStreak', 'loseStreak']) withhold(name, 'A typical fight has no streak.');
  for (const name of unknown) {
    for (const each of tiedTo(name)) {
      withhold(each, `${each} is not known yet. Write ${name} first.`);
    }
  }
  const names = { ...all, withheld };
  const field = fieldOfFact(unknown[0], scope);
  if (field.kind === 'choice') return compileChoice(source, names, field.of);
  const formula = compileFormula(source, names);
  const evaluate = (situation: Situation): FactValue => {
    const exact = formula.evaluate(situation);
    if (field.kind !== 'whole') return exact !== 0;
    const value = field.decimals ? exact : floor(exact);
    if (typeof value === 'number') return value;
    const isSafe = [value, negate(value)].every((it) => compare(it, Number.MAX_SAFE_INTEGER) <= 0);
    if (isSafe) return Number(fractionOf(value).round(20).toString(21));
    throw new RangeError(`${unknown[0]} comes to ${showReal(value)}, which is too large.`);
  };
  return { ...formula, evaluate };
}
