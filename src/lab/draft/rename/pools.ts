import type { Rulebook } from '../../../rules/index.js';
import { poolsOf, type Stat } from '../../../rules/internal.js';
import { mapEntries } from './formulas.js';
import type { Sections } from './entries.js';

type Rename = (name: string) => string;

/** If one name went and one came, it was renamed. */
function renaming(before: readonly string[], after: readonly string[]): Rename {
  const gone = before.filter((name) => !after.includes(name));
  const come = after.filter((name) => !before.includes(name));
  const isRenamed = gone.length === 1 && come.length === 1;
  return (name) => (isRenamed && name === gone[0] ? (come[0] as string) : name);
}

const rekeyed = <Value>(entries: Record<string, Value>, rename: Rename): Record<string, Value> =>
  Object.fromEntries(
    Object.entries(entries)
      // What an earlier bearer of the new name left behind gives way.
      .filter(([key]) => !Object.keys(entries).some((old) => old !== key && rename(old) === key))
      .map(([key, value]) => [rename(key), value]),
  );

/** An edit of the stats, with the buffs that feed a renamed pool feeding it still. */
export function buffsFollowing(sections: Sections, rulebook: Rulebook): Sections {
  const { stats = {}, buffs } = { ...rulebook, ...sections } as Rulebook;
  const poolsIn = (stat?: Stat): string[] => (stat ? poolsOf(stat) : []);

  function renamingIn(stat: string): Rename {
    const [before, after] = [poolsIn(rulebook.stats?.[stat]), poolsIn(stats[stat])];
    const rename = renaming(before, after);
    // A step that was removed, and another added elsewhere, is no renaming.
    return before.every((pool, at) => rename(pool) === after[at]) ? rename : (pool) => pool;
  }

  return {
    ...sections,
    buffs: mapEntries(buffs, (buff) => ({
      ...buff,
      stats: mapEntries(buff.stats, (amounts, stat) => rekeyed(amounts, renamingIn(stat))),
    })),
  };
}
