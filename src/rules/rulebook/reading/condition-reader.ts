// Reads objects whose keys are facts, such as a link's `when` and an example's `given`.
import { isRecord } from '../../checks.js';
import type { Path } from '../../diagnostic.js';
import { declarationOf, factNames, type FactDeclaration } from '../../scope/own-facts.js';
import type { Scope } from '../../scope/scope.js';
import { BOUND, type ScalarField } from '../fields.js';
import { readGiven, type Entries, type ValueReader } from './value-reader.js';

/** What a value of this fact must be. */
export function fieldOfFact(name: string, scope: Scope): ScalarField {
  return fieldOfDeclared(declarationOf(scope.facts, name) as FactDeclaration);
}

export function fieldOfDeclared(declared: FactDeclaration): ScalarField {
  return declared.kind === 'boolean' || declared.kind === 'choice'
    ? declared
    : { ...declared, kind: 'whole', decimals: declared.kind === 'number' };
}

/** Reads an object whose keys are facts. Those whose declarations are faulty are passed over. */
export function readFacts(
  reader: ValueReader,
  given: Entries,
  path: Path,
  read: (value: unknown, path: Path, field: ScalarField) => unknown,
): Entries {
  const names = factNames(reader.scope.facts);
  reader.onlyKeys(given, path, 'fact', [...names, ...reader.faultyNames]);
  return readGiven(given, names, (name, value) =>
    read(value, [...path, name], fieldOfFact(name, reader.scope)),
  );
}

export function readConditions(reader: ValueReader, given: unknown, path: Path): unknown {
  if (!isRecord(given)) return reader.mismatch(path, 'conditions such as { "won": false }', given);
  return readFacts(reader, given, path, (value, at, field) => {
    if (field.kind === 'whole') return range(reader, value, at, field.decimals);
    if (field.kind !== 'choice' || !Array.isArray(value)) return reader.scalar(value, at, field);
    if (value.length === 0) return reader.error(at, 'An empty list never holds. List a choice.');
    return Array.from(value, (each: unknown, index) => reader.scalar(each, [...at, index], field));
  });
}

function range(reader: ValueReader, given: unknown, path: Path, decimals = false): unknown {
  const bound = { ...BOUND, decimals };
  if (typeof given === 'number' || typeof given === 'string') {
    return reader.scalar(given, path, bound);
  }
  if (!isRecord(given)) {
    return reader.mismatch(path, `a ${decimals ? '' : 'whole '}number or { "min", "max" }`, given);
  }
  reader.onlyKeys(given, path, 'key', ['min', 'max']);
  return readEnds(reader, given, path, bound);
}

export function readEnds(
  reader: ValueReader,
  given: Entries,
  path: Path,
  bound: ScalarField,
): Entries {
  const ends = readGiven(given, ['min', 'max'], (end, value) =>
    reader.scalar(value, [...path, end], bound),
  );
  const { min, max } = ends;
  if (typeof min === 'number' && typeof max === 'number' && min > max) {
    reader.error([...path, 'min'], `min ${min} is above max ${max}, so nothing fits. Swap them.`);
  }
  return ends;
}
