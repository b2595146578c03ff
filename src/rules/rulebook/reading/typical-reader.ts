// Reads `typicalFight`, from which careers are sampled: each fact is a value, a formula or weights.
import { isRecord } from '../../checks.js';
import { CAREER_FACTS, ENEMY_FACTS, tiedTo, type FactValue } from '../../data/fight.js';
import type { Path } from '../../diagnostic.js';
import { MAX_SIDES } from '../../dice/dice.js';
import { compileChoice, compileFormula } from '../../formula/formula.js';
import { compare, floor, fractionOf, fromDecimal, negate, showReal } from '../../formula/real.js';
import type { Formula } from '../../formula/term.js';
import { factNames } from '../../scope/own-facts.js';
import type { CompiledScope } from '../../scope/scope.js';
import { fightVocabulary, type Situation } from '../../scope/situation.js';
import { WEIGHT } from '../fields.js';
import type { Weights } from '../rulebook.js';
import { fieldOfFact } from './condition-reader.js';
import { fromText } from './scalar.js';
import { readGiven, type Entries, type ValueReader } from './value-reader.js';

/** Text with no operator in it: a misspelt choice, rather than a formula. */
const PLAIN = /^[\p{L}\d_ -]*$/u;

/** Keeps the order as written, since a formula may name only the facts before it. */
export function readTypicalFight(reader: ValueReader, given: unknown): Entries | undefined {
  if (!isRecord(given)) {
    return reader.mismatch(['typicalFight'], 'facts such as { "baseXp": "20 * level" }', given);
  }
  const valid = factNames(reader.scope.facts).filter((name) => !CAREER_FACTS.includes(name));
  const written = Object.keys(given).filter((name) => given[name] !== undefined);
  for (const name of written.filter((each) => CAREER_FACTS.includes(each))) {
    reader.error(['typicalFight', name], `A career keeps ${name} by itself. Remove it.`, true);
  }
  const others = Object.entries(given).filter(([name]) => !CAREER_FACTS.includes(name));
  reader.onlyKeys(Object.fromEntries(others), ['typicalFight'], 'fact', [
    ...valid,
    ...reader.faultyNames,
  ]);
  if (ENEMY_FACTS.every((name) => written.includes(name))) {
    // This reports that both are given.
    reader.exactlyOne(given, ['typicalFight'], ENEMY_FACTS);
  }

  const names = written.filter((name) => valid.includes(name));
  const entries = names.map((name, index): [string, unknown] => {
    const [value, path] = [given[name], ['typicalFight', name]];
    const field = fieldOfFact(name, reader.scope);
    if (isRecord(value)) {
      if (field.kind === 'choice') return [name, readWeights(reader, value, path, field.of)];
      const message = `Only a choice has weights. Write a value or a formula, such as "d100 <= 70 ? 1 : 4".`;
      return [name, reader.error(path, { code: 'mismatch', message })];
    }
    const read = typeof value === 'string' ? fromText(field, value) : value;
    const isChoice = (text: string): boolean =>
      field.kind === 'choice' &&
      (field.of.includes(text) || (PLAIN.test(text) && !valid.includes(text)));
    if (typeof read !== 'string' || isChoice(read))
      return [name, reader.scalar(value, path, field)];
    const compile = (): Formula<never, unknown> =>
      typicalFormula(read, name, names.slice(index + 1), reader.scope);
    reader.formula(read, path, compile, field.kind === 'boolean');
    return [name, value];
  });
  return Object.fromEntries(entries);
}

/**
 * The formula of one fact, which may read only those written before it. A fact that takes no
 * decimals is rounded down.
 * @throws FormulaError
 */
function typicalFormula(
  source: string,
  fact: string,
  laterFacts: readonly string[],
  scope: CompiledScope,
): Formula<Situation, FactValue> {
  const all = fightVocabulary(scope, 'amount');
  const withheld = new Map(all.withheld);
  const withhold = (name: string, why: string): void => {
    if (!withheld.has(name)) withheld.set(name, why);
  };
  for (const name of ['winStreak', 'loseStreak']) withhold(name, 'A typical fight has no streak.');
  for (const name of [fact, ...laterFacts]) {
    for (const each of tiedTo(name)) {
      withhold(each, `${each} is not known yet. Write ${name} first.`);
    }
  }
  const names = { ...all, withheld };
  const field = fieldOfFact(fact, scope);
  if (field.kind === 'choice') return compileChoice(source, names, field.of);
  const formula = compileFormula(source, names);
  const evaluate = (situation: Situation): FactValue => {
    const exact = formula.evaluate(situation);
    if (field.kind === 'boolean') return exact !== 0;
    const value = field.kind === 'whole' && field.decimals ? exact : floor(exact);
    if (typeof value === 'number') return value;
    const isSafe = [value, negate(value)].every((it) => compare(it, Number.MAX_SAFE_INTEGER) <= 0);
    // As text with 20 decimals, since a Fraction with long terms has NaN for its value.
    if (isSafe) return Number(fractionOf(value).round(20).toString(21));
    throw new RangeError(`${fact} comes to ${showReal(value)}, which is too large.`);
  };
  return { ...formula, evaluate };
}

function readWeights(
  reader: ValueReader,
  given: Entries,
  path: Path,
  choices: readonly string[],
): unknown {
  const weights = reader.unlessErrors(() => {
    reader.onlyKeys(given, path, 'choice', choices);
    const own = choices.filter((choice) => Object.hasOwn(given, choice));
    return readGiven(given, own, (choice, each) => reader.scalar(each, [...path, choice], WEIGHT));
  });
  if (!weights) return undefined;
  const sides = facesOf(weights as Weights, choices).at(-1)?.upTo;
  if (!sides) return reader.error(path, 'Nothing can be drawn. Give a choice a weight above 0.');
  if (sides <= MAX_SIDES) return weights;
  const message = 'These weights are too fine for a die. Round them to fewer digits.';
  return reader.error(path, { code: 'limit', message });
}

/** The smallest die that draws by these weights: each choice that can come up, with its last face. */
export function facesOf(
  weights: Weights,
  choices: readonly string[],
): { choice: string; upTo: number }[] {
  const drawn = choices.filter((choice) => Object.hasOwn(weights, choice) && weights[choice]);
  const shares = drawn.map((choice) => fractionOf(fromDecimal(weights[choice] as number)));
  const unit = shares.reduce((a, b) => a.gcd(b), fractionOf(0));
  let upTo = 0;
  return shares.map((share, at) => ({
    choice: drawn[at] as string,
    upTo: (upTo += Number(share.div(unit).n)),
  }));
}
