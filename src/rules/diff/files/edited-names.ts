import { byRow, keysOf, meaningOf, partOf, wholeOf, type Part, type Version } from './parts.js';

/**
 * The facts, values and tables that two files define differently, and `xpAtLevel` if it differs.
 * Each table has the keys of the rows that differ, and `xpAtLevel` the levels.
 */
export type EditedNames = ReadonlyMap<string, readonly string[]>;

export function editedNames(before: Version, after: Version): EditedNames {
  const both = (part: (version: Version) => Part): [Part, Part] => [part(before), part(after)];
  const sections = (name: string): [Part, Part] => both((it) => partOf(wholeOf(it), name));
  const edited = new Map<string, string[]>();
  for (const [was, is] of [sections('facts'), sections('values')]) {
    for (const name of keysOf(was, is)) {
      const [a, b] = [was, is].map((section) => meaningOf(partOf(section, name), ['label']));
      if (a !== b) edited.set(name, []);
    }
  }
  for (const name of [...keysOf(...sections('tables')), 'xpAtLevel']) {
    const [was, is] = both((version) => tableOf(version, name));
    const rows = keysOf(was, is).filter((key) => partOf(was, key).value !== partOf(is, key).value);
    if (rows.length > 0) edited.set(name, rows);
  }
  return edited;
}

export function restsOn(edited: Pick<EditedNames, 'has'>, names: Iterable<string>): boolean {
  return [...names].some((name) => edited.has(name));
}

function tableOf(version: Version, name: string): Part {
  const table = partOf(partOf(wholeOf(version), 'tables'), name);
  if (name !== 'xpAtLevel') return byRow(table);
  const { levels = [] } = version.rulebook;
  return { ...table, value: Object.fromEntries(levels.map((xp, at) => [at + 2, xp])) };
}
