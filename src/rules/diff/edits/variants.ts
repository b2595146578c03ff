// To see what one edit does, the new file is compared with a variant: itself, with that edit undone.
import { DEFAULT_STEPS } from '../../modifiers/buffs/definitions.js';
import { RulebookError } from '../../rulebook/error.js';
import type { RulebookOptions } from '../../rulebook/link-type.js';
import { compileRulebook } from '../../rulebook/reading/read.js';
import type { EditedNames } from '../files/edited-names.js';
import { versionOf, type Version } from '../files/parts.js';
import type { Edit } from './words.js';

type Tree = Record<string | number, unknown>;

/** The two files, and what differs in their text. */
export interface Files {
  readonly versions: readonly [before: Version, after: Version];
  readonly edits: readonly Edit[];
  readonly edited: EditedNames;
  readonly options: RulebookOptions;
}

interface Variants {
  /** By the edit's place in the list of edits. */
  readonly byEdit: ReadonlyMap<number, Version>;
  /** There were too many edits to give each a variant. */
  readonly isCut: boolean;
}

const DEFINITIONS = ['facts', 'values', 'tables', 'stats'] as const;
/** Each variant is read anew, so a long file gets fewer. */
const MOST = { variants: 40, characters: 1_000_000 };

/** For the edits that can reach the chain, or the stats. An edit that others rest on has none. */
export function variantsOf(
  { edits, versions: [before, after], options }: Files,
  own: readonly ['chain', 'mode'] | readonly ['stats', 'buffs'],
): Variants {
  const sections: unknown[] = [...own, 'facts', 'values', 'tables', 'curve', 'levels'];
  const reaching = [...edits.entries()].filter(([, { is }]) => sections.includes(is.path[0]));
  if (reaching.length < 2) {
    return { byEdit: new Map(reaching.map(([place]) => [place, before])), isCut: false };
  }
  // What was removed stays defined, for an old formula that names it.
  const definitions = DEFINITIONS.map((name): [string, unknown] => [
    name,
    { ...before.rulebook[name], ...after.rulebook[name] },
  ]);
  const entries = [...Object.entries(after.rulebook), ...definitions].filter(
    ([name]) => sections.includes(name) && !(name === 'levels' && after.rulebook.curve),
  );
  const text = JSON.stringify({ version: 1, chain: [], ...Object.fromEntries(entries) });
  const most = Math.min(MOST.variants, MOST.characters / text.length);
  const variants = reaching.slice(0, most).flatMap(([place, edit]): [number, Version][] => {
    try {
      const file = undone(JSON.parse(text) as Tree, edit);
      return [[place, versionOf(compileRulebook(file, options), options)]];
    } catch (error) {
      if (error instanceof RulebookError) return [];
      throw error;
    }
  });
  return { byEdit: new Map(variants), isCut: reaching.length > most };
}

function undone(file: Tree, { kind, was, is }: Edit): Tree {
  const [from, to] = [is.path.at(-1), was.path.at(-1)] as [number, number];
  const parent = is.path
    .slice(0, -1)
    .reduce(
      (tree, key) =>
        (tree[key] ??= key === 'steps' ? DEFAULT_STEPS.map((it) => ({ ...it })) : {}) as Tree,
      file,
    );
  if (Array.isArray(parent) && kind !== 'changed') {
    const [item] = (kind === 'removed' ? [was.value] : parent.splice(from, 1)) as unknown[];
    if (kind !== 'added') parent.splice(to, 0, item);
  } else {
    delete parent[from];
    if (was.value !== undefined) parent[kind === 'moved' ? to : from] = was.value;
  }
  return file;
}
