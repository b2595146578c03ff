import { byRow, keysOf, meaningOf, partOf, wholeOf, type Part } from '../parts.js';
import type { Version } from '../version.js';

/** The facts, values and tables that two files define differently, and `xpAtLevel` if it differs. */
export function editedNames(before: Version, after: Version): Set<string> {
  const sections = (name: string): [Part, Part] => [
    partOf(wholeOf(before), name),
    partOf(wholeOf(after), name),
  ];
  const defined = [sections('facts'), sections('values')].flatMap(([was, is]) =>
    keysOf(was, is).filter(
      (name) => meaningOf(partOf(was, name), ['label']) !== meaningOf(partOf(is, name), ['label']),
    ),
  );
  const tables = [...keysOf(...sections('tables')), 'xpAtLevel'];
  return new Set([
    ...defined,
    ...tables.filter((name) => editedRows(before, after, name).length > 0),
  ]);
}

/** The keys at which two files' tables of this name differ. For `xpAtLevel`, the levels. */
export function editedRows(before: Version, after: Version, name: string): string[] {
  const [was, is] = [before, after].map((version): Part => {
    const table = partOf(partOf(wholeOf(version), 'tables'), name);
    const { levels = [] } = version.rulebook;
    return name === 'xpAtLevel'
      ? { ...table, value: Object.fromEntries(levels.map((xp, at) => [at + 2, xp])) }
      : byRow(table);
  }) as [Part, Part];
  return keysOf(was, is).filter((key) => partOf(was, key).value !== partOf(is, key).value);
}
