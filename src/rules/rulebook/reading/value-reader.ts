import { runningBudget } from '../../budget.js';
import { isRecord, show, showAll } from '../../checks.js';
import { diagnosticOf, MAX_DIAGNOSTICS, type Diagnostic, type Path } from '../../diagnostic.js';
import { placeOf } from '../../formula/choices.js';
import { FormulaError } from '../../formula/error.js';
import type { Formula } from '../../formula/term.js';
import { thousandsWarning } from '../../formula/warnings.js';
import { compileScope } from '../../scope/scope.js';
import { fightFormula } from '../../scope/situation.js';
import { unknownName } from '../../unknown-name.js';
import type { Field, Fields, ScalarField } from '../fields.js';
import { describeField, fitsField, fromText, isFormula } from './scalar.js';

export type Entries = Record<string, unknown>;

export interface PlacedFormula {
  readonly path: Path;
  readonly formula: Formula<never, unknown>;
  /** Only its truth matters. */
  readonly isCondition: boolean;
}

/** Reads plain values. It notes each fault, gives `undefined` for it and goes on, to find them all. */
export class ValueReader {
  readonly errors: Diagnostic[] = [];
  readonly warnings: Diagnostic[] = [];
  readonly formulas: PlacedFormula[] = [];
  /** The sound facts, tables, values and levels, once they are read. */
  scope = compileScope({});
  /** The names of the others. What uses one is not checked, so that one fault is told once. */
  readonly faultyNames = new Set<string>();
  #isSpent = false;
  /** Counts on after `errors` is full. */
  #found = 0;

  error(path: Path, given: Diagnostic | string, atKey = false): undefined {
    if (this.#found++ >= MAX_DIAGNOSTICS) return undefined;
    this.errors.push({ ...diagnosticOf(given, 'invalid'), path, atKey });
    return undefined;
  }

  warn(path: Path, warning: Diagnostic | undefined, atKey = false): void {
    if (warning) this.warnings.push({ ...warning, path, atKey });
  }

  /** What `read` gives, unless it finds a fault. */
  unlessErrors<Value>(read: () => Value): Value | undefined {
    const before = this.#found;
    const value = read();
    return this.#found === before ? value : undefined;
  }

  mismatch(path: Path, expected: string, found: unknown): undefined {
    const [code, message] =
      found === undefined
        ? (['missing', `Missing: add ${show(path.at(-1))}, ${expected}.`] as const)
        : (['mismatch', `Expected ${expected}, but found ${show(found)}.`] as const);
    return this.error(path, { code, message, parts: { expected, found: show(found) } });
  }

  badName(path: Path, name: string, message: string, atKey = true): undefined {
    return this.error(path, { code: 'bad-name', message, parts: { name } }, atKey);
  }

  /** A list of up to `most` items, each read at its own path. */
  list<Item>(
    given: unknown,
    path: Path,
    expected: string,
    read: (item: unknown, path: Path) => Item,
    most = Infinity,
  ): Item[] | undefined {
    if (!Array.isArray(given) || given.length > most) return this.mismatch(path, expected, given);
    return Array.from(given, (item: unknown, index) => read(item, [...path, index]));
  }

  /** A section such as `facts`, whose entries each have a name. `faultOf` says what is wrong with one. */
  section(
    top: Entries,
    key: string,
    faultOf: (name: string) => string | undefined,
    read: (given: unknown, path: Path, name: string) => unknown,
  ): Entries | undefined {
    const given = top[key];
    if (given === undefined) return undefined;
    if (!isRecord(given)) return this.mismatch([key], `an object of ${key} by name`, given);
    const entries = Object.entries(given).map(([name, entry]): [string, unknown] => {
      const fault = faultOf(name);
      if (fault) return [name, this.badName([key, name], name, fault)];
      return [name, this.unlessErrors(() => read(entry, [key, name], name))];
    });
    return withoutGaps(Object.fromEntries(entries));
  }

  onlyKeys(entries: Entries, path: Path, noun: string, valid: readonly string[]): void {
    for (const key of Object.keys(entries)) {
      if (placeOf(valid, key) < 0) this.unknown([...path, key], noun, key, valid, true);
    }
  }

  unknown(
    path: Path,
    noun: string,
    name: string,
    valid: readonly string[],
    atKey = false,
  ): undefined {
    // Finding the nearest name is slow, and past the last fault nobody would read it.
    return this.error(
      path,
      this.#found < MAX_DIAGNOSTICS ? unknownName(noun, name, valid) : '',
      atKey,
    );
  }

  exactlyOne(given: Entries, path: Path, names: readonly string[]): void {
    const [first, second] = names.filter((name) => given[name] !== undefined);
    if (first === undefined) {
      const message = `Missing: add one of ${showAll(names)}.`;
      this.error(path, { code: 'missing', message, parts: { names } });
    } else if (second !== undefined) {
      const message = `Give ${show(first)} or ${show(second)}, not both.`;
      const parts = { names: [first, second] };
      this.error([...path, second], { code: 'conflict', message, parts }, true);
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
    const use = field.kind === 'conditions' ? 'condition' : (field.formula ?? 'amount');
    this.formula(given, path, () => fightFormula(given, this.scope, use), use === 'condition');
    return given;
  }

  scalar(given: unknown, path: Path, field: ScalarField): unknown {
    const value = typeof given === 'string' ? fromText(field, given) : given;
    if (typeof given === 'string' && typeof value === 'number') {
      this.warn(path, thousandsWarning(given));
    }
    // JSON text has no way back to -0.
    if (fitsField(field, value)) return value === 0 ? 0 : value;
    if (field.kind === 'choice' && typeof given === 'string') {
      const noun = String(path.findLast((step) => typeof step === 'string'));
      return this.unknown(path, noun, given, field.of);
    }
    return this.mismatch(path, describeField(field), given);
  }

  /** Compiles a formula and keeps it. */
  formula<Kept extends PlacedFormula['formula']>(
    source: string,
    path: Path,
    compile: () => Kept,
    isCondition = false,
  ): Kept | undefined {
    const formula = this.attempt(source, path, compile);
    if (formula) this.formulas.push({ path, formula, isCondition });
    return formula;
  }

  /** What `work` makes of a formula, or a fault at its place in the formula. */
  attempt<Value>(source: string, path: Path, work: () => Value): Value | undefined {
    if (this.#isSpent) return undefined;
    // A formula that names nothing is worked out as it is read.
    if (runningBudget().isSpent) {
      this.#isSpent = true;
      const message =
        'The formulas up to here take too long to work out. Use fewer powers, or write their results.';
      return this.error(path, { code: 'limit', message });
    }
    try {
      return work();
    } catch (error) {
      if (!(error instanceof FormulaError)) throw error;
      const words = source.split(/[^\p{L}\p{M}\d_]+/u);
      if (words.some((word) => this.faultyNames.has(word))) return undefined;
      return this.error(path, error.diagnostic);
    }
  }
}

export const keysIn = (section: unknown): string[] =>
  isRecord(section) ? Object.keys(section) : [];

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
