import { isRecord, messageOf } from '../../checks.js';
import { fightOf, type FactValues } from '../../data/fight.js';
import type { Path } from '../../diagnostic.js';
import { LIMITS } from '../rulebook.js';
import { EXAMPLE_FIELDS, FACE } from './common-fields.js';
import { readFacts } from './condition-reader.js';
import { withoutGaps, type ValueReader } from './value-reader.js';

export function readExamples(reader: ValueReader, given: unknown): unknown[] | undefined {
  if (!Array.isArray(given) || given.length > LIMITS.examples) {
    return reader.mismatch(['examples'], 'a list of up to 1,000 examples', given);
  }
  return Array.from(given, (example: unknown, index) => {
    const path = ['examples', index];
    if (!isRecord(example)) {
      return reader.mismatch(path, 'an example: { "name", "given", "xp" }', example);
    }
    reader.onlyKeys(example, path, 'key', ['name', 'given', 'rolls', 'xp']);
    const { name, xp } = reader.fields(example, path, EXAMPLE_FIELDS);
    const { given: facts = {}, rolls } = example;
    return withoutGaps({
      name,
      given: readGivenFacts(reader, facts, [...path, 'given']),
      rolls: rolls === undefined ? undefined : readRolls(reader, rolls, [...path, 'rolls']),
      xp,
    });
  });
}

function readGivenFacts(reader: ValueReader, given: unknown, path: Path): unknown {
  if (!isRecord(given)) return reader.mismatch(path, 'facts such as { "baseXp": 100 }', given);
  const facts = reader.sound(() => readFacts(reader, given, path, reader.scalar.bind(reader)));
  try {
    // Facts that are each sound may still contradict each other.
    if (facts) fightOf(facts as FactValues);
    return facts;
  } catch (error) {
    return reader.error(path, messageOf(error));
  }
}

function readRolls(reader: ValueReader, given: unknown, path: Path): unknown {
  if (!Array.isArray(given) || given.length > LIMITS.rows) {
    return reader.mismatch(path, 'a list of faces such as [3, 4]', given);
  }
  return Array.from(given, (face: unknown, index) => reader.scalar(face, [...path, index], FACE));
}
