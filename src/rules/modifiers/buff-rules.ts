// All that a chain knows of a rulebook's stats and buffs. The code behind it is in buffs/, which only
// `buildModifiers` imports: a game that uses only the classes bundles none of it, and no formulas.
import type { Creature, Stats } from '../data/character.js';
import type { StatExplanation } from './buffs/definitions.js';
import type { Entry } from './entry.js';
import type { SavedModifier } from './format.js';
import type { CheckedStats, StatRules } from './stat-rules.js';
import { settle, walk, type ModifierStep } from './walk.js';

/** What `explain` gives to be filled. */
export interface Notes {
  readonly steps: ModifierStep[];
  stats?: Record<string, StatExplanation>;
}

/** Works out a creature's stats. It reads no turns, so it holds until an entry comes or goes. */
export type Plan = (
  entries: readonly Entry[],
  stats: CheckedStats,
  creature: Creature,
  notes?: Notes,
) => Stats;

/** The plan of a chain that has no rulebook. */
export const plainPlan: Plan = (entries, { names, limits }, creature, notes) => {
  const { stats } = walk(entries, names, creature, notes?.steps);
  for (const limit of limits) settle(stats, limit, creature);
  return stats;
};

/** A rulebook's stats and buffs, compiled. */
export interface BuffRules {
  readonly stats: StatRules;
  /** For `with`: one of the file's buffs by name, or one written in place. */
  readonly entryOf: (buff: unknown, options: unknown) => Entry;
  /** From version 4, a save marks the turns that are not the file's. */
  readonly revive: (saved: SavedModifier, marksOwnTurns?: boolean) => Entry;
  /** @throws if the entries make stats depend on each other in a circle. */
  readonly check: (entries: readonly Entry[]) => void;
  readonly plan: (entries: readonly Entry[]) => Plan;
}
