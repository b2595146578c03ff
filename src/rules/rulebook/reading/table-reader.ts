// Reads one table, whose keys are either all numbers or names of choices.
import { isRecord, show } from '../../checks.js';
import type { Path } from '../../diagnostic.js';
import { placeOf } from '../../formula/choices.js';
import { TABLE_KEY } from '../../formula/table.js';
import { thousandsWarning } from '../../formula/warnings.js';
import { NUMBER } from '../fields.js';
import { LIMITS } from '../rulebook.js';
import type { ValueReader } from './value-reader.js';

const unsigned = (key: string): string => key.replace(/^\+(?=\d)/, '');
const isNumber = (key: string): boolean => TABLE_KEY.test(unsigned(key));

const NESTED =
  'A table has one key, and a number in each row. For two keys, write a table for each row of this one, ' +
  "and choose in the formula: rank == 'boss' ? bossXp(level) : normalXp(level).";

export function readTable(reader: ValueReader, given: unknown, path: Path): unknown {
  const rows = isRecord(given) ? Object.entries(given) : [];
  if (rows.length === 0 || rows.length > LIMITS.rows) {
    return reader.mismatch(path, 'a table of 1 to 10,000 rows, such as { "1": 3, "9": 2 }', given);
  }
  const [nested] = rows.find(([, value]) => typeof value === 'object' && value !== null) ?? [];
  if (nested !== undefined)
    return reader.error([...path, nested], { code: 'mismatch', message: NESTED });
  const keys = rows.map(([key]) => key);
  const byName = hasNames(reader, keys);
  if (!byName) {
    checkNumbers(reader, keys, path);
    rows.sort(([a], [b]) => Number(a) - Number(b));
  }
  return Object.fromEntries(
    rows.map(([key, value]) => [
      byName ? key : unsigned(key),
      reader.scalar(value, [...path, key], NUMBER),
    ]),
  );
}

/** "1/8" and "10+" are names only as a fact's choices. Otherwise they are numbers gone wrong. */
function hasNames({ scope }: ValueReader, keys: readonly string[]): boolean {
  const others = keys.filter((key) => !isNumber(key));
  const isChoice = (key: string): boolean =>
    Object.values(scope.facts ?? {}).some(
      (fact) => fact.kind === 'choice' && placeOf(fact.of, key) >= 0,
    );
  const isWord = (key: string): boolean => /^[\p{L}_]/u.test(key);
  return (others.length === keys.length && others.some(isWord)) || others.some(isChoice);
}

function checkNumbers(reader: ValueReader, keys: readonly string[], path: Path): void {
  const seen = new Set<number>();
  for (const key of keys) {
    if (!isNumber(key)) {
      const message = `A table's key is the number from which its value holds, such as "9", not ${show(key)}. ${keyRemedy(key)}`;
      reader.badName([...path, key], key, message);
    } else if (seen.has(Number(key))) {
      const message = `The key ${Number(key)} is given twice. Keep only one.`;
      reader.error([...path, key], { code: 'duplicate', message }, true);
    }
    reader.warn([...path, key], thousandsWarning(key), true);
    seen.add(Number(key));
  }
}

function keyRemedy(key: string): string {
  const start = /^(-?\d+)\s*(\+|[-–]|\.\.|to\b)/.exec(key)?.[1];
  if (start) return `Write only where the range starts: "${start}".`;
  return 'Write it in digits. If it is a name, list it among the choices of a fact.';
}
