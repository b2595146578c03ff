import { isRecord, list, wholeNumber } from '../checks.js';
import { withChanges } from '../data/with-changes.js';
import type { Dice } from '../dice/dice.js';
import { XpBonusChain } from '../xp/chain.js';
import type { Explanation } from '../xp/explain.js';
import type { Character } from '../data/character.js';
import type { FightResult } from '../data/fight-result.js';

/** What one battle brought. */
export interface Settlement<Player extends Character = Character> {
  /** The player with the new XP and level. */
  readonly character: Player;
  readonly baseXp: number;
  /** The chain's `explain`, taken before any XP was added. */
  readonly bonus: Explanation;
  readonly levelsGained: number;
}

/**
 * Pays base and bonus XP for a battle, won or lost. `levels` lists the total XP at which level 2,
 * 3, … begin; XP stops growing at its last entry. Without it, XP has no cap and the level stays.
 */
export function settleBattle<Player extends Character, Fight extends FightResult>(
  player: Player,
  fightResult: Fight,
  rules: {
    readonly chain: XpBonusChain<NoInfer<Player>, NoInfer<Fight>>;
    readonly levels?: readonly number[] | undefined;
    readonly dice?: Dice | undefined;
  },
): Settlement<Player> {
  if (!isRecord(rules) || !(rules.chain instanceof XpBonusChain)) {
    throw new TypeError('settleBattle takes { chain, levels, dice } last, with an XpBonusChain.');
  }
  const { chain, levels, dice } = rules;
  wholeNumber('level', player.level, 1);
  const unpaid = wholeNumber('xp', player.xp);
  const baseXp = wholeNumber('baseXp', fightResult.baseXp);
  const cap = levels ? xpCap(levels) : Infinity;

  const bonus = chain.explain(player, fightResult, dice);
  // Lowering the cap or raising a threshold takes nothing away from a saved character.
  const xp = wholeNumber('Total XP', Math.max(unpaid, Math.min(cap, unpaid + baseXp + bonus.xp)));
  const level = Math.max(player.level, 1 + (levels ?? []).filter((start) => start <= xp).length);
  const character = withChanges<Character>(player, { level, xp }) as Player;
  return { character, baseXp, bonus, levelsGained: level - player.level };
}

function xpCap(levels: readonly number[]): number {
  let last = 0;
  for (const [index, start] of list('levels', levels).entries()) {
    last = wholeNumber(`Levels must rise, so levels[${index}]`, start, last + 1);
  }
  return last;
}
