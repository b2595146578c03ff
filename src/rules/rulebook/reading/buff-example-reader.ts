import { isRecord, show } from '../../checks.js';
import { MAX_DIAGNOSTICS, type Path } from '../../diagnostic.js';
import { unknownName } from '../../unknown-name.js';
import type { ScalarField } from '../field.js';
import { LIMITS } from '../rulebook.js';
import { EXAMPLE_FIELDS, NUMBER } from './common-fields.js';
import { fieldOfFact } from './condition-reader.js';
import { STAT_LIMITS } from './stat-fields.js';
import { readGiven, type Entries, type ValueReader } from './value-reader.js';

const namesIn = (section: unknown): string[] => (isRecord(section) ? Object.keys(section) : []);

export function readBuffExamples(reader: ValueReader, top: Entries): unknown[] | undefined {
  const { buffExamples: all } = top;
  if (all === undefined) return undefined;
  if (!Array.isArray(all) || all.length > LIMITS.examples) {
    return reader.mismatch(['buffExamples'], 'a list of up to 1,000 examples', all);
  }
  const stats = new Map(namesIn(top.stats).map((name): [string, ScalarField] => [name, NUMBER]));
  const facts = ['level', ...namesIn(reader.scope.facts)];
  const givens = new Map([
    ...facts.map((name): [string, ScalarField] => [name, fieldOfFact(name, reader.scope)]),
    ...stats,
  ]);
  const buffNames = new Set(namesIn(top.buffs));

  return Array.from(all, (example: unknown, index) => {
    const path = ['buffExamples', index];
    if (!isRecord(example)) {
      return reader.mismatch(path, 'an example: { "name", "given", "buffs", "stats" }', example);
    }
    reader.onlyKeys(example, path, 'key', ['name', 'given', 'buffs', 'stats']);
    const { given = {}, buffs = [], stats: expected } = example;
    if (isRecord(expected) && Object.keys(expected).length === 0) {
      reader.error([...path, 'stats'], 'With no stat, this example checks nothing. List one.');
    }
    return {
      ...reader.fields(example, path, { name: EXAMPLE_FIELDS.name }),
      given: readValues(reader, given, [...path, 'given'], 'stat or fact', givens),
      buffs: readWorn(reader, buffs, [...path, 'buffs'], buffNames),
      stats: readValues(reader, expected, [...path, 'stats'], 'stat', stats),
    };
  });
}

function readValues(
  reader: ValueReader,
  given: unknown,
  path: Path,
  noun: string,
  fields: ReadonlyMap<string, ScalarField>,
): unknown {
  if (!isRecord(given)) return reader.mismatch(path, 'values such as { "attack": 10 }', given);
  if (fields.size === 0) return reader.error(path, 'This needs "stats" in the rulebook.');
  reader.onlyKeys(given, path, noun, [...fields.keys(), ...reader.faulty]);
  const known = Object.keys(given).filter((name) => fields.has(name));
  return readGiven(given, known, (name, value) =>
    reader.scalar(value, [...path, name], fields.get(name) as ScalarField),
  );
}

function readWorn(reader: ValueReader, given: unknown, path: Path, names: Set<string>): unknown {
  if (!Array.isArray(given) || given.length > STAT_LIMITS.worn) {
    return reader.mismatch(path, `a list of up to ${STAT_LIMITS.worn} names of buffs`, given);
  }
  return Array.from(given, (name: unknown, index) => {
    if (typeof name !== 'string') return reader.mismatch([...path, index], "a buff's name", name);
    if (names.has(name) || reader.errors.length >= MAX_DIAGNOSTICS) return name;
    const none = `Unknown buff ${show(name)}. Add it to "buffs".`;
    return reader.error(
      [...path, index],
      names.size > 0 ? unknownName('buff', name, [...names]) : none,
    );
  });
}
