import * as v from 'valibot';
import { show, showAll } from '../../checks.js';
import { FormulaError } from '../../formula/error.js';
import { compileFormula } from '../../formula/formula.js';
import { unknownName } from '../../unknown-name.js';
import { vocabularyOf, type FormulaUse, type Scope } from '../../scope/scope.js';
import { MAX_FAULTS, type Fault, type Path } from './faults.js';
import type { Field, Fields, ScalarField } from '../field.js';
import { isFormula, scalarOf } from './scalar.js';

export type Entries = Record<string, unknown>;

/** Reads plain values. It notes each fault, gives `undefined` for it and goes on, to find them all. */
export class ValueReader {
  readonly faults: Fault[] = [];
  /** The sound facts, tables and levels, once they are read. */
  scope: Scope = {};
  /** The names of the others. What uses one is not checked, so that one fault is told once. */
  readonly faulty = new Set<string>();
  #found = 0;

  fault(path: Path, message: string, atKey = false, offset?: number): undefined {
    if (this.#found++ < MAX_FAULTS) this.faults.push({ path, message, atKey, offset });
    return undefined;
  }

  /** What `read` gives, unless it finds a fault. */
  sound<Value>(read: () => Value): Value | undefined {
    const before = this.#found;
    const value = read();
    return this.#found === before ? value : undefined;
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

  exactlyOne(given: Entries, path: Path, names: readonly string[]): void {
    const [first, second] = names.filter((name) => given[name] !== undefined);
    if (first === undefined) this.fault(path, `Missing: add one of ${showAll(names)}.`);
    if (second !== undefined) {
      this.fault([...path, second], `Give ${show(first)} or ${show(second)}, not both.`, true);
    }
  }

  fields(given: Entries, path: Path, fields: Fields): Entries {
    const entries = Object.entries(fields).map(([name, field]): [string, unknown] => {
      const value = given[name] === undefined ? field.default : given[name];
      const blank = field.kind === 'text' && typeof value === 'string' && value.trim() === '';
      const absent = field.optional && (value === undefined || blank);
      return [name, absent ? undefined : this.field(value, [...path, name], field)];
    });
    return withoutGaps(Object.fromEntries(entries));
  }

  /** A subclass reads the kinds that are not scalars. */
  field(given: unknown, path: Path, field: Field): unknown {
    if (!('formula' in field) || !isFormula(given, field)) {
      return this.scalar(given, path, field as ScalarField);
    }
    const use: FormulaUse = field.kind === 'conditions' ? 'condition' : (field.formula ?? 'amount');
    this.formula(given, path, () => compileFormula(given, vocabularyOf(this.scope, use)));
    return given;
  }

  scalar(given: unknown, path: Path, field: ScalarField): unknown {
    const { schema, expected, fromText } = scalarOf(field);
    const value = typeof given === 'string' ? fromText(given) : given;
    // JSON text has no way back to -0.
    if (v.is(schema, value)) return value === 0 ? 0 : value;
    if (field.kind === 'choice' && typeof given === 'string') {
      const noun = String(path.findLast((step) => typeof step === 'string'));
      return this.fault(path, unknownName(noun, given, field.of));
    }
    return this.mismatch(path, expected, given);
  }

  /** What `compile` makes of a formula, or a fault at its place in the formula. */
  formula<Value>(source: string, path: Path, compile: () => Value): Value | undefined {
    try {
      return compile();
    } catch (error) {
      if (!(error instanceof FormulaError)) throw error;
      const words = source.split(/[^\p{L}\p{M}\d_]+/u);
      if (words.some((word) => this.faulty.has(word))) return undefined;
      return this.fault(path, error.message, false, error.offset);
    }
  }
}

/** Reads those of `keys` that are given, in the order of `keys`. */
export function readGiven(
  given: Entries,
  keys: readonly string[],
  read: (key: string, value: unknown) => unknown,
): Entries {
  const present = keys.filter((key) => given[key] !== undefined);
  return Object.fromEntries(present.map((key) => [key, read(key, given[key])]));
}

export function withoutGaps(entries: Entries): Entries {
  return Object.fromEntries(Object.entries(entries).filter(([, value]) => value !== undefined));
}
