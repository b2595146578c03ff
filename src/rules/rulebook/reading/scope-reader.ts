import { isRecord, show } from '../../checks.js';
import { TABLE_KEY } from '../../formula/functions.js';
import { levelsOfCurve, type Curve } from '../../progression/curve.js';
import { FACT_KINDS, nameFault, type FactDeclaration } from '../../scope/own-facts.js';
import { tableNameFault, type Scope } from '../../scope/scope.js';
import { BOUND, CURVE_FIELDS, FACT_FIELDS, LEVEL_START, NUMBER } from './common-fields.js';
import { fieldOfDeclared, readEnds } from './condition-reader.js';
import type { Path } from './faults.js';
import { LIMITS } from '../rulebook.js';
import { withoutGaps, type Entries, type ValueReader } from './value-reader.js';

type Read = (reader: ValueReader, given: unknown, path: Path) => unknown;

/** Reads what the rest of a rulebook may name, and tells the reader of it. */
export function readScope(reader: ValueReader, given: Entries): Entries {
  const facts = named(reader, given, 'facts', nameFault, readDeclaration);
  const tables = named(reader, given, 'tables', tableNameFault, readTable);
  reader.scope = { facts, tables } as Scope;
  const listed = given.levels === undefined ? undefined : readLevels(reader, given.levels);
  const { curve, levels = listed } =
    given.curve === undefined ? {} : readCurve(reader, given.curve);
  // A checked rulebook has both, and must pass the check again.
  if (curve && listed && String(listed) !== String(levels)) {
    reader.fault(['levels'], 'Give "levels" or "curve", not both: these two disagree.', true);
  }
  reader.scope = { ...reader.scope, levels: levels as number[] | undefined };
  if (!levels && (given.levels ?? given.curve) !== undefined) reader.faulty.add('xpAtLevel');
  return { facts, tables, levels, curve };
}

/** The sound entries of `facts` or `tables`. The reader notes the names of the others. */
function named(
  reader: ValueReader,
  top: Entries,
  key: string,
  faultOf: (name: string) => string | undefined,
  read: Read,
): Entries | undefined {
  const given = top[key];
  if (given === undefined) return undefined;
  if (!isRecord(given)) return reader.mismatch([key], `an object of ${key} by name`, given);
  if (Object.keys(given).length > LIMITS.names) {
    return reader.fault([key], `Too many ${key}: a rulebook holds at most ${LIMITS.names}.`);
  }
  const sound = Object.entries(given).flatMap(([name, entry]) => {
    const fault = faultOf(name);
    if (fault) reader.fault([key, name], fault, true);
    const value = fault ? undefined : reader.sound(() => read(reader, entry, [key, name]));
    if (value === undefined) reader.faulty.add(name);
    return value === undefined ? [] : [[name, value] as const];
  });
  return Object.fromEntries(sound);
}

const readDeclaration: Read = (reader, given, path) => {
  if (!isRecord(given)) return reader.mismatch(path, 'a fact such as { "kind": "whole" }', given);
  const kind = reader.scalar(given.kind, [...path, 'kind'], FACT_FIELDS.kind) as
    FactDeclaration['kind'] | undefined;
  if (!kind) return undefined;
  reader.onlyKeys(given, path, 'key', ['kind', ...FACT_KINDS[kind], 'default', 'label']);
  const bound = { ...BOUND, decimals: kind === 'number' };
  const limits = reader.sound(() =>
    kind === 'choice'
      ? { of: readChoices(reader, given.of, [...path, 'of']) }
      : readEnds(reader, given, path, bound),
  );
  if (!limits) return undefined;
  const field = { ...fieldOfDeclared({ kind, ...limits } as FactDeclaration), optional: true };
  const rest = reader.fields(given, path, { default: field, label: FACT_FIELDS.label });
  return { kind, ...limits, ...rest };
};

const readChoices: Read = (reader, given, path) => {
  if (!Array.isArray(given) || given.length === 0 || given.length > LIMITS.rows) {
    return reader.mismatch(path, 'a list of choices such as ["normal", "elite"]', given);
  }
  return Array.from(given, (choice: unknown, index) =>
    given.indexOf(choice) < index
      ? reader.fault([...path, index], `The choice ${show(choice)} is given twice.`)
      : reader.scalar(choice, [...path, index], { kind: 'text' }),
  );
};

const unsigned = (key: string): string => key.replace(/^\+(?=\d)/, '');

function keyRemedy(key: string): string {
  const start = /^(-?\d+)\s*(\+|[-–]|\.\.|to\b)/.exec(key)?.[1];
  if (start) return `Write only where the range starts: "${start}".`;
  return /^\p{L}/u.test(key)
    ? "For a choice, write rank == 'elite' ? 2 : 1."
    : 'Write it in digits.';
}

const readTable: Read = (reader, given, path) => {
  const rows = isRecord(given) ? Object.entries(given) : [];
  if (rows.length === 0 || rows.length > LIMITS.rows) {
    return reader.mismatch(path, 'a table of 1 to 10,000 rows, such as { "1": 3, "9": 2 }', given);
  }
  const seen = new Set<number>();
  for (const [key] of rows) {
    if (!TABLE_KEY.test(unsigned(key))) {
      const message = `A table's key is the number from which its value holds, such as "9", not ${show(key)}. ${keyRemedy(key)}`;
      reader.fault([...path, key], message, true);
    } else if (seen.has(Number(key))) {
      reader.fault([...path, key], `The key ${Number(key)} is given twice. Keep only one.`, true);
    }
    seen.add(Number(key));
  }
  rows.sort(([a], [b]) => Number(a) - Number(b));
  return Object.fromEntries(
    rows.map(([key, value]) => [unsigned(key), reader.scalar(value, [...path, key], NUMBER)]),
  );
};

function readLevels(reader: ValueReader, given: unknown): unknown[] | undefined {
  if (!Array.isArray(given))
    return reader.mismatch(['levels'], 'a list of rising XP totals', given);
  if (given.length === 0) {
    return reader.fault(
      ['levels'],
      'With no levels, no XP could be paid. List one, or remove this.',
    );
  }
  let before = 0;
  return Array.from(given, (entry: unknown, index) => {
    const start = reader.scalar(entry, ['levels', index], LEVEL_START);
    if (typeof start !== 'number') return start;
    if (start <= before) {
      reader.fault(['levels', index], `Levels must rise: ${start} must be above ${before}.`);
    }
    return (before = start);
  });
}

function readCurve(reader: ValueReader, given: unknown): { curve?: Curve; levels?: unknown[] } {
  const path = ['curve'];
  const curve = reader.sound(() => {
    if (!isRecord(given)) {
      return reader.mismatch(
        path,
        'a curve such as { "maxLevel": 50, "total": "level ^ 3" }',
        given,
      );
    }
    reader.onlyKeys(given, path, 'key', Object.keys(CURVE_FIELDS));
    reader.exactlyOne(given, path, ['total', 'toNext']);
    const [total, toNext] = (['total', 'toNext'] as const).map((name) =>
      typeof given[name] === 'string' || given[name] === undefined
        ? given[name]
        : reader.scalar(given[name], [...path, name], CURVE_FIELDS[name]),
    );
    const maxLevel = reader.scalar(given.maxLevel, [...path, 'maxLevel'], CURVE_FIELDS.maxLevel);
    return withoutGaps({ maxLevel, total, toNext }) as unknown as Curve;
  });
  if (!curve) return {};
  const at = [...path, curve.total === undefined ? 'toNext' : 'total'];
  const source = String(curve.total ?? curve.toNext);
  const levels = reader.formula(source, at, () => levelsOfCurve(curve, reader.scope));
  return levels ? { curve, levels } : {};
}
