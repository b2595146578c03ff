import { isRecord } from '../../checks.js';
import type { Path } from '../../diagnostic.js';
import { placeOf } from '../../formula/choices.js';
import { canonical } from '../../formula/inspect.js';
import { TABLE_KEY } from '../../formula/table.js';
import type { Term } from '../../formula/term.js';
import { DEFAULT_STEPS, poolOf, type Stat } from '../../modifiers/buffs/definitions.js';
import { statCompiler } from '../../modifiers/buffs/formulas.js';
import { linkTypesOf, type LinkTypes } from '../../rulebook/built-in-link-types.js';
import type { RulebookOptions } from '../../rulebook/link-type.js';
import type { CompiledRulebook } from '../../rulebook/reading/read.js';
import { numberTerm } from './terms.js';

/** One of the two files. */
export interface Version extends CompiledRulebook {
  readonly types: LinkTypes;
  /** The formula at a path. A stat that has no steps of its own has the usual ones. */
  readonly termAt: (path: Path) => Term | undefined;
}

export function versionOf(compiled: CompiledRulebook, options: RulebookOptions = {}): Version {
  const terms = new Map(compiled.formulas.map((it) => [JSON.stringify(it.path), it.formula.term]));
  let usualSteps: (Term | undefined)[] | undefined;
  const termAt = (path: Path): Term | undefined => {
    const [section, , key, step, field] = path;
    const term = terms.get(JSON.stringify(path));
    if (term || section !== 'stats' || key !== 'steps' || field !== 'to') return term;
    usualSteps ??= DEFAULT_STEPS.map(
      (it) => statCompiler(compiled.scope, [])(it.to, { pool: poolOf(it)?.pool }).formula?.term,
    );
    return usualSteps[step as number];
  };
  return { ...compiled, types: linkTypesOf(options), termAt };
}

/** A value of one file, and where it stands. */
export interface Part {
  readonly version: Version;
  readonly path: Path;
  readonly value: unknown;
}

export function wholeOf(version: Version): Part {
  return { version, path: [], value: version.rulebook };
}

export function partOf({ version, path, value }: Part, key: string | number): Part {
  const has = typeof value === 'object' && value !== null && Object.hasOwn(value, key);
  return { version, path: [...path, key], value: has ? Reflect.get(value, key) : undefined };
}

export function keysOf(...parts: Part[]): string[] {
  return [...new Set(parts.flatMap(({ value }) => (isRecord(value) ? Object.keys(value) : [])))];
}

export function itemsOf(part: Part): Part[] {
  return Array.isArray(part.value) ? part.value.map((_, place) => partOf(part, place)) : [];
}

/** The number or the formula that a part is, if it is one. */
function termOfPart({ version, path, value }: Part): Term | undefined {
  if (typeof value === 'number') return numberTerm(value);
  return typeof value === 'string' ? version.termAt(path) : undefined;
}

/** Text that two parts share only if they mean the same, however each is spelt. */
export function meaningOf(part: Part, except: readonly string[] = []): string {
  const { value } = part;
  if (Array.isArray(value))
    return `[${itemsOf(part)
      .map((item) => meaningOf(item))
      .join()}]`;
  if (isRecord(value)) {
    const keys = keysOf(part).filter((key) => !except.includes(key));
    const entries = keys.map((key) => `${JSON.stringify(key)}:${meaningOf(partOf(part, key))}`);
    return `{${entries.sort().join()}}`;
  }
  const term = termOfPart(part);
  return term ? `=${canonical(term)}` : String(JSON.stringify(value));
}

/** A stat with its usual steps written out, and without the other defaults. */
export function withoutDefaults(stat: Part): Part {
  const entries = Object.entries({ steps: DEFAULT_STEPS, ...(stat.value as Stat) }).filter(
    ([key, value]) => !(value === 0 && ['min', 'decimals'].includes(key)),
  );
  return { ...stat, value: Object.fromEntries(entries) };
}

/** The keys "1.50" and "1.5" are one row, unless the table is looked up by name. */
export function byRow(table: Part): Part {
  const { facts = {} } = table.version.rulebook;
  const lists = Object.values(facts).flatMap((fact) => (fact.kind === 'choice' ? [fact.of] : []));
  const rows = Object.entries(table.value ?? {}).map(([key, value]: [string, unknown]) => [
    TABLE_KEY.test(key) && !lists.some((choices) => placeOf(choices, key) >= 0)
      ? key.replace(/^(-?)0+(?=\d)/, '$1').replace(/\.0+$|(\.\d*[1-9])0+$/, '$1')
      : key,
    value,
  ]);
  return { ...table, value: Object.fromEntries(rows) };
}
