// Reads a designer's unit tests: `examples` of fights, and `buffExamples` of creatures.
import { isRecord, messageOf, show } from '../../checks.js';
import { fightOf, type FactValues } from '../../data/fight.js';
import type { Path } from '../../diagnostic.js';
import { placeOf } from '../../formula/choices.js';
import { EXAMPLE_FIELDS, FACE, NUMBER, type ScalarField } from '../fields.js';
import { LIMITS } from '../rulebook.js';
import { fieldOfFact, readFacts } from './condition-reader.js';
import { keysIn, readGiven, type Entries, type ValueReader } from './value-reader.js';

const EXAMPLES = 'a list of up to 1,000 examples';

export function readExamples(reader: ValueReader, all: unknown): unknown[] | undefined {
  const readFace = (face: unknown, path: Path): unknown => reader.scalar(face, path, FACE);
  const readExample = (example: unknown, path: Path): unknown => {
    if (!isRecord(example)) {
      return reader.mismatch(path, 'an example: { "name", "given", "xp" }', example);
    }
    reader.onlyKeys(example, path, 'key', ['name', 'given', 'rolls', 'xp']);
    const { name, xp } = reader.fields(example, path, EXAMPLE_FIELDS);
    const { given = {}, rolls } = example;
    const facts = readFight(reader, given, [...path, 'given']);
    if (rolls === undefined) return { name, given: facts, xp };
    const expected = 'a list of faces such as [3, 4]';
    const faces = reader.list(rolls, [...path, 'rolls'], expected, readFace, LIMITS.rows);
    return { name, given: facts, rolls: faces, xp };
  };
  return reader.list(all, ['examples'], EXAMPLES, readExample, LIMITS.examples);
}

function readFight(reader: ValueReader, given: unknown, path: Path): unknown {
  if (!isRecord(given)) return reader.mismatch(path, 'facts such as { "baseXp": 100 }', given);
  const facts = reader.unlessErrors(() =>
    readFacts(reader, given, path, reader.scalar.bind(reader)),
  );
  try {
    // Facts that are each sound may still contradict each other.
    if (facts) fightOf(facts as FactValues);
    return facts;
  } catch (error) {
    return reader.error(path, messageOf(error));
  }
}

export function readBuffExamples(reader: ValueReader, top: Entries): unknown[] | undefined {
  if (top.buffExamples === undefined) return undefined;
  const stats = new Map(keysIn(top.stats).map((name): [string, ScalarField] => [name, NUMBER]));
  const facts = ['level', ...keysIn(reader.scope.facts)];
  const givens = new Map([
    ...facts.map((name): [string, ScalarField] => [name, fieldOfFact(name, reader.scope)]),
    ...stats,
  ]);
  const buffNames = keysIn(top.buffs);

  const readExample = (example: unknown, path: Path): unknown => {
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
      buffs: readBuffNames(reader, buffs, [...path, 'buffs'], buffNames),
      stats: readValues(reader, expected, [...path, 'stats'], 'stat', stats),
    };
  };
  return reader.list(top.buffExamples, ['buffExamples'], EXAMPLES, readExample, LIMITS.examples);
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
  reader.onlyKeys(given, path, noun, [...fields.keys(), ...reader.faultyNames]);
  const known = Object.keys(given).filter((name) => fields.has(name));
  return readGiven(given, known, (name, value) =>
    reader.scalar(value, [...path, name], fields.get(name) as ScalarField),
  );
}

function readBuffNames(reader: ValueReader, given: unknown, path: Path, valid: string[]): unknown {
  const readName = (name: unknown, at: Path): unknown => {
    if (typeof name !== 'string') return reader.mismatch(at, "a buff's name", name);
    if (placeOf(valid, name) >= 0) return name;
    if (valid.length > 0) return reader.unknown(at, 'buff', name, valid);
    return reader.error(at, `Unknown buff ${show(name)}. Add it to "buffs".`);
  };
  const most = LIMITS.buffsInAnExample;
  return reader.list(given, path, `a list of up to ${most} names of buffs`, readName, most);
}
