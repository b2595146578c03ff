// Reads `facts`, `tables`, `values` and the levels. They come first, since all the rest may name them.
import { isRecord, show } from '../../checks.js';
import type { Path } from '../../diagnostic.js';
import { FormulaError } from '../../formula/error.js';
import { FACT_KINDS, nameFault, type FactDeclaration } from '../../scope/own-facts.js';
import { compileScope, tableNameFault, vocabularyOf, type Scope } from '../../scope/scope.js';
import { DECLARE_IT, factVariables } from '../../scope/situation.js';
import { valueNameFault } from '../../scope/values.js';
import { AMOUNT, BOUND, FACT_FIELDS, TEXT } from '../fields.js';
import { LIMITS } from '../rulebook.js';
import { fieldOfDeclared, readEnds } from './condition-reader.js';
import { readProgression } from './levels-reader.js';
import { isFormula } from './scalar.js';
import { readTable } from './table-reader.js';
import { keysIn, type Entries, type ValueReader } from './value-reader.js';

type Read = (reader: ValueReader, given: unknown, path: Path) => unknown;

/** Reads what the rest of a rulebook may name, and tells the reader of it. */
export function readScope(reader: ValueReader, given: Entries): Entries {
  const named = (key: string, faultOf: typeof nameFault, read: Read): Entries | undefined => {
    const sound = reader.section(given, key, faultOf, (entry, path) => read(reader, entry, path));
    for (const name of keysIn(given[key]))
      if (!Object.hasOwn(sound ?? {}, name)) reader.faultyNames.add(name);
    return sound;
  };
  const facts = named('facts', nameFault, readDeclaration);
  reader.scope = { ...reader.scope, facts: facts as Scope['facts'] };
  const tables = named('tables', tableNameFault, readTable);
  const stats = keysIn(given.stats);
  const faultOf = (name: string): string | undefined =>
    stats.includes(name)
      ? `${show(name)} is already a stat. Choose another name.`
      : valueNameFault(name, facts);
  const values = named('values', faultOf, readValue);
  reader.scope = compileScope({ facts, tables, values } as Scope);
  checkValues(reader, stats, given.levels !== undefined || given.curve !== undefined);

  const { levels, curve } = readProgression(reader, given);
  reader.scope = { ...reader.scope, levels };
  return { facts, values, tables, levels, curve };
}

const readValue: Read = (reader, given, path) =>
  isFormula(given, AMOUNT) ? given : reader.scalar(given, path, AMOUNT);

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
  for (const name of failed) reader.faultyNames.add(name);
}

const readDeclaration: Read = (reader, given, path) => {
  if (!isRecord(given)) return reader.mismatch(path, 'a fact such as { "kind": "whole" }', given);
  const kind = reader.scalar(given.kind, [...path, 'kind'], FACT_FIELDS.kind) as
    FactDeclaration['kind'] | undefined;
  if (!kind) return undefined;
  reader.onlyKeys(given, path, 'key', ['kind', ...FACT_KINDS[kind], 'default', 'label']);
  const bound = { ...BOUND, decimals: kind === 'number' };
  const limits = reader.unlessErrors(() =>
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
  const expected = 'a list of choices such as ["normal", "elite"]';
  if (Array.isArray(given) && given.length === 0) return reader.mismatch(path, expected, given);
  const seen = new Set<unknown>();
  const readChoice = (choice: unknown, at: Path): unknown => {
    const message = `The choice ${show(choice)} is given twice.`;
    if (seen.has(choice)) return reader.error(at, { code: 'duplicate', message });
    seen.add(choice);
    return reader.scalar(choice, at, TEXT);
  };
  return reader.list(given, path, expected, readChoice, LIMITS.rows);
};
