import { withChanges } from '../data/with-changes.js';
import { levelProgress, xpAtLevel } from './levels.js';

/**
 * The character with the XP that keeps its level and its share of the XP bar, rounded down, under
 * `newLevels`. One at the old cap starts its level afresh, and one at or above the new cap has the cap's XP.
 */
export function rebaseXp<Player extends { readonly level: number; readonly xp: number }>(
  character: Player,
  oldLevels: readonly number[],
  newLevels: readonly number[],
): Player {
  const { xpIntoLevel, xpForLevel } = levelProgress(character, oldLevels);
  const bar = levelProgress(character, newLevels).xpForLevel;
  const share = xpForLevel && Number((BigInt(xpIntoLevel) * BigInt(bar)) / BigInt(xpForLevel));
  // A full bar would be the next level.
  const xp = xpAtLevel(character.level, newLevels) + Math.min(share, Math.max(0, bar - 1));
  return withChanges<{ xp: number }>(character, { xp }) as Player;
}
