import { isRecord } from '../../checks.js';
import { CAREER_FACTS, ENEMY_FACTS } from '../../data/fight.js';
import type { Formula } from '../../formula/term.js';
import { factNames } from '../../scope/own-facts.js';
import { fieldOfFact } from './condition-reader.js';
import { scalarOf } from './scalar.js';
import { typicalFormula } from './typical-formula.js';
import type { Entries, ValueReader } from './value-reader.js';
import { readWeights } from './weights.js';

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
    ...reader.faulty,
  ]);
  if (ENEMY_FACTS.every((name) => written.includes(name))) {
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
    const read = typeof value === 'string' ? scalarOf(field).fromText(value) : value;
    const isValue =
      typeof read !== 'string' ||
      (field.kind === 'choice' &&
        (field.of.includes(read) || (PLAIN.test(read) && !valid.includes(read))));
    if (isValue) return [name, reader.scalar(value, path, field)];
    const unknown = [name, ...names.slice(index + 1)] as const;
    const compile = (): Formula<never, unknown> => typicalFormula(read, unknown, reader.scope);
    reader.formula(read, path, compile, field.kind === 'boolean');
    return [name, value];
  });
  return Object.fromEntries(entries);
}
