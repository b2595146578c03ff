import { isRecord, show } from '../../checks.js';
import type { Path } from '../../diagnostic.js';
import { FormulaError } from '../../formula/error.js';
import { FACT_KINDS, nameFault, type FactDeclaration } from '../../scope/own-facts.js';
import { compileScope, tableNameFault, vocabularyOf, type Scope } from '../../scope/scope.js';
import { DECLARE_IT, factVariables } from '../../scope/situation.js';
import { valueNameFault } from '../../scope/values.js';
import { LIMITS } from '../rulebook.js';
import { BOUND, FACT_FIELDS, VALUE } from './common-fields.js';
import { fieldOfDeclared, readEnds } from './condition-reader.js';
import { readProgression } from './levels-reader.js';
import { isFormula } from './scalar.js';
import { readTable } from './table-reader.js';
import type { Entries, ValueReader } from './value-reader.js';

type Read = (reader: ValueReader, given: unknown, path: Path) => unknown;

const TEXT = { kind: 'text' } as const;

/** Reads what the rest of a rulebook may name, and tells the reader of it. */
export function readScope(reader: ValueReader, given: Entries): Entries {
  const facts = named(reader, given, 'facts', nameFault, readDeclaration);
  reader.scope = { ...reader.scope, facts: facts as Scope['facts'] };
  const tables = named(reader, given, 'tables', tableNameFault, readTable);
  const stats = isRecord(given.stats) ? Object.keys(given.stats) : [];
  const faultOf = (name: string): string | undefined =>
    stats.includes(name)
      ? `${show(name)} is already a stat. Choose another name.`
      : valueNameFault(name, facts);
  const values = named(reader, given, 'values', faultOf, readValue);
  reader.scope = compileScope({ facts, tables, values } as Scope);
  checkValues(reader, stats, given.levels !== undefined || given.curve !== undefined);

  const { levels, curve } = readProgression(reader, given);
  reader.scope = { ...reader.scope, levels };
  return { facts, values, tables, levels, curve };
}

const readValue: Read = (reader, given, path) =>
  isFormula(given, VALUE) ? given : reader.scalar(given, path, VALUE);

/** A value may name any fact or stat. Whether a formula that uses it has them is checked there. */
function checkValues(reader: ValueReader, stats: readonly string[], hasLevels: boolean): void {
  const { scope } = reader;
  if (scope.valueSources.size === 0) return;
  const variables = factVariables(scope);
  for (const name of stats) if (!variables.has(name)) variables.set(name, { read: Number });
  const names = { variables, withheld: new Map(), advice: DECLARE_IT };
  const { values } = vocabularyOf({ ...scope, levels: hasLevels ? [] : undefined }, names);
  const failed: string[] = [];
  for (const [name, compile] of values) {
    const source = scope.values?.[name];
    try {
      const { formula } = compile();
      if (typeof source === 'string') {
        reader.formulas.push({ path: ['values', name], formula, isCondition: false });
      }
    } catch (error) {
      if (!(error instanceof FormulaError)) throw error;
      failed.push(name);
      // A fault in a value that this one names is told there.
      const isOwn = (error.diagnostic.parts?.inValue ?? name) === name;
      if (isOwn) reader.attempt(String(source), ['values', name], compile);
    }
  }
  for (const name of failed) reader.faulty.add(name);
}

/** The sound entries of `facts`, `tables` or `values`. The reader notes the names of the others. */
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
    const message = `Too many ${key}: a rulebook holds at most ${LIMITS.names}.`;
    return reader.error([key], { code: 'limit', message });
  }
  const sound = Object.entries(given).flatMap(([name, entry]) => {
    const fault = faultOf(name);
    if (fault)
      reader.error([key, name], { code: 'bad-name', message: fault, parts: { name } }, true);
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
  const seen = new Set<unknown>();
  return Array.from(given, (choice: unknown, index) => {
    if (seen.size < seen.add(choice).size) return reader.scalar(choice, [...path, index], TEXT);
    const message = `The choice ${show(choice)} is given twice.`;
    return reader.error([...path, index], { code: 'duplicate', message });
  });
};
