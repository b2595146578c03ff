import type { Character } from '../../rules/index.js';
import { classicRulebook } from '../content/classic-rules.js';
import type { Run, Stat, Stats } from '../state.js';

/** The total XP at which level 2, 3, … begin. A rulebook that gives none borrows the classic ones. */
export function levelsOf({ rulebook }: Pick<Run, 'rulebook'>): readonly number[] | undefined {
  try {
    return rulebook.levels ?? classicRulebook().levels;
  } catch {
    // The game has a notice for errors in classic.json.
    return undefined;
  }
}

/** What reaching `level` adds to the base stats. */
function levelReward(level: number): Stats {
  return { attack: 1, defence: level % 3 === 0 ? 1 : 0, maxHealth: 5 };
}

/** All that rising to `level` has brought since level `from`. */
export function describeReward(level: number, from = level - 1): string {
  const rewards = Array.from({ length: level - from }, (_, gained) => levelReward(level - gained));
  const total = (stat: Stat): number => rewards.reduce((sum, reward) => sum + reward[stat], 0);
  const [attack, defence, maxHealth] = [total('attack'), total('defence'), total('maxHealth')];
  return `+${attack} attack, ${defence ? `+${defence} defence, ` : ''}+${maxHealth} health`;
}

export function promoted(character: Character): Character {
  const level = character.level + 1;
  const stats = { ...character.stats };
  for (const [stat, gain] of Object.entries(levelReward(level))) {
    stats[stat] = (stats[stat] ?? 0) + gain;
  }
  return { ...character, level, stats };
}
