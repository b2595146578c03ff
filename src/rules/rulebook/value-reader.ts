import * as v from 'valibot';
import { isRecord, show } from '../checks.js';
import { FACT_NAMES } from '../xp/facts.js';
import { BOUND } from './common-fields.js';
import { MAX_FAULTS, unknownName, type Fault, type Path } from './faults.js';
import type { ScalarField } from './field.js';
import { scalarOf } from './scalar.js';

export type Entries = Record<string, unknown>;

/** Reads plain values. It notes each fault, gives `undefined` for it and goes on, to find them all. */
export class ValueReader {
  readonly faults: Fault[] = [];

  fault(path: Path, message: string, atKey = false): undefined {
    if (this.faults.length < MAX_FAULTS) this.faults.push({ path, message, atKey });
    return undefined;
  }

  mismatch(path: Path, expected: string, found: unknown): undefined {
    return found === undefined
      ? this.fault(path, `Missing: add ${show(path.at(-1))}, ${expected}.`)
      : this.fault(path, `Expected ${expected}, but found ${show(found)}.`);
  }

  onlyKeys(entries: Entries, path: Path, noun: string, valid: readonly string[]): void {
    for (const key of Object.keys(entries)) {
      if (valid.includes(key) || this.faults.length >= MAX_FAULTS) continue;
      this.fault([...path, key], unknownName(noun, key, valid), true);
    }
  }

  scalar(given: unknown, path: Path, field: ScalarField): unknown {
    const { schema, expected, fromText } = scalarOf(field);
    const value = typeof given === 'string' ? fromText(given) : given;
    // JSON text has no way back to -0.
    if (v.is(schema, value)) return value === 0 ? 0 : value;
    if (field.kind === 'choice' && typeof given === 'string') {
      return this.fault(path, unknownName(String(path.at(-1)), given, field.of));
    }
    return this.mismatch(path, expected, given);
  }

  conditions(given: unknown, path: Path): Entries | undefined {
    if (!isRecord(given)) return this.mismatch(path, 'conditions such as { "won": false }', given);
    this.onlyKeys(given, path, 'fact', FACT_NAMES);
    return readGiven(given, FACT_NAMES, (fact, value) =>
      fact === 'won'
        ? this.scalar(value, [...path, fact], { kind: 'boolean' })
        : this.#range(value, [...path, fact]),
    );
  }

  #range(given: unknown, path: Path): unknown {
    if (typeof given === 'number' || typeof given === 'string')
      return this.scalar(given, path, BOUND);
    if (!isRecord(given)) return this.mismatch(path, 'a whole number or { "min", "max" }', given);
    const ends = ['min', 'max'];
    this.onlyKeys(given, path, 'key', ends);
    const range = readGiven(given, ends, (end, value) => this.scalar(value, [...path, end], BOUND));
    const { min, max } = range;
    if (typeof min === 'number' && typeof max === 'number' && min > max) {
      this.fault([...path, 'min'], `min ${min} is above max ${max}, so nothing fits. Swap them.`);
    }
    return range;
  }
}

/** Reads those of `keys` that are given, in the order of `keys`. */
function readGiven(
  given: Entries,
  keys: readonly string[],
  read: (key: string, value: unknown) => unknown,
): Entries {
  const present = keys.filter((key) => given[key] !== undefined);
  return Object.fromEntries(present.map((key) => [key, read(key, given[key])]));
}
