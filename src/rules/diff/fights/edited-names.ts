import { keysOf, meaningOf, partOf, wholeOf, type Part } from '../parts.js';
import type { Version } from '../version.js';

/** The facts, values and tables that two files define differently, and `xpAtLevel` if it differs. */
export function editedNames(before: Version, after: Version): Set<string> {
  const names = ['facts', 'values', 'tables'].flatMap((section) => {
    const [was, is] = [partOf(wholeOf(before), section), partOf(wholeOf(after), section)];
    const meaning = (part: Part, name: string): string =>
      section === 'tables'
        ? String(JSON.stringify(partOf(part, name).value))
        : meaningOf(partOf(part, name), ['label']);
    return keysOf(was, is).filter((name) => meaning(was, name) !== meaning(is, name));
  });
  return new Set([
    ...names,
    ...(editedRows(before, after, 'xpAtLevel').length > 0 ? ['xpAtLevel'] : []),
  ]);
}

/** The keys at which two files' tables of this name differ. For `xpAtLevel`, the levels. */
export function editedRows(before: Version, after: Version, name: string): string[] {
  const [was, is] = [before, after].map((version): Part => {
    const table = partOf(partOf(wholeOf(version), 'tables'), name);
    const { levels = [] } = version.rulebook;
    return name === 'xpAtLevel'
      ? { ...table, value: Object.fromEntries(levels.map((xp, at) => [at + 2, xp])) }
      : table;
  }) as [Part, Part];
  return keysOf(was, is).filter((key) => partOf(was, key).value !== partOf(is, key).value);
}
