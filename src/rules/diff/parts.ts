import { isRecord } from '../checks.js';
import { parse } from '../formula/parse.js';
import type { Path } from '../rulebook/reading/faults.js';
import { formulaKey, type Version } from './version.js';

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

/** Text that two parts share only if they mean the same, however each is spelt. */
export function meaningOf(part: Part, except: readonly string[] = []): string {
  const { version, path, value } = part;
  if (Array.isArray(value))
    return `[${itemsOf(part)
      .map((item) => meaningOf(item))
      .join()}]`;
  if (isRecord(value)) {
    const keys = keysOf(part).filter((key) => !except.includes(key));
    const entries = keys.map((key) => `${JSON.stringify(key)}:${meaningOf(partOf(part, key))}`);
    return `{${entries.sort().join()}}`;
  }
  const tree = typeof value === 'number' ? parse(String(value)) : version.treeAt(path);
  return tree ? `=${formulaKey(tree)}` : String(JSON.stringify(value));
}

/** The keys "1.50" and "1.5" are one row, unless the table is looked up by name. */
export function byRow(table: Part): Part {
  const { facts = {} } = table.version.rulebook;
  const choices = Object.values(facts).flatMap((fact) => (fact.kind === 'choice' ? fact.of : []));
  const rows = Object.entries(table.value ?? {}).map(([key, value]: [string, unknown]) => [
    /^-?\d+(\.\d+)?$/.test(key) && !choices.includes(key)
      ? key.replace(/^(-?)0+(?=\d)/, '$1').replace(/\.0+$|(\.\d*[1-9])0+$/, '$1')
      : key,
    value,
  ]);
  return { ...table, value: Object.fromEntries(rows) };
}
