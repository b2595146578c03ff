import type { Rulebook } from '../../rules/index.js';
import type { Draft } from '../draft/draft.js';
import { adjusts, isAllStats, isAnotherGame } from '../links.js';

export interface ToolProps {
  draft: Draft;
  /** A tool in the background keeps its state, but should draw and compute nothing. */
  active: boolean;
}

const CLASSIC = [
  'Orders',
  'Try it',
  'Playtest',
  'Buffs',
  'File',
  'Sweep',
  'Levels',
  'Examples',
  'Changes',
] as const;

export type ToolName = (typeof CLASSIC)[number];

const ANOTHER_GAME: readonly ToolName[] = [
  'Levels',
  'Changes',
  'Try it',
  'Sweep',
  'Buffs',
  'Examples',
  'Orders',
  'File',
  'Playtest',
];

/** Every tab, in the order that suits these rules. */
export function tabsOf(rulebook: Rulebook): readonly ToolName[] {
  if (isAllStats(rulebook)) return [...new Set(['Buffs', 'Examples', ...ANOTHER_GAME] as const)];
  return isAnotherGame(rulebook) ? ANOTHER_GAME : CLASSIC;
}

/** Whether the rules have a use for a tab. The others wait behind More. */
export function isUseful(tab: ToolName, { rulebook, baseline }: Draft, isEdited: boolean): boolean {
  const { facts, tables, levels, curve, typicalFight, examples = [] } = rulebook;
  const foreign = isAnotherGame(rulebook);
  const uses: Partial<Record<ToolName, () => unknown>> = {
    Playtest: () => !foreign,
    'Try it': () => !isAllStats(rulebook),
    Sweep: () => (facts ?? tables ?? adjusts(rulebook)) && rulebook.chain.length > 0,
    Orders: () => !foreign || rulebook.chain.length > 1,
    Levels: () =>
      (foreign && (levels ?? !isAllStats(rulebook))) ||
      typicalFight ||
      curve ||
      levels?.join() !== baseline.levels?.join(),
    Examples: () => examples.length || rulebook.buffExamples?.length,
    Changes: () => foreign || isEdited,
  };
  return Boolean(uses[tab]?.() ?? !(tab in uses));
}

/** Orders comes first only where the order is the game: with a cap, it would show how to defeat it. */
export function firstTab(rulebook: Rulebook): ToolName {
  if (isAllStats(rulebook)) return 'Buffs';
  if (isAnotherGame(rulebook)) return 'stats' in rulebook && !rulebook.levels ? 'Buffs' : 'Levels';
  return adjusts(rulebook) ? 'Try it' : 'Orders';
}
