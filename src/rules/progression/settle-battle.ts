import { isRecord, wholeNumber } from '../checks.js';
import { withChanges } from '../data/with-changes.js';
import type { Dice } from '../dice/dice.js';
import { isChain, type XpBonusChain } from '../xp/chain.js';
import type { Explanation } from '../xp/explain.js';
import type { Character } from '../data/character.js';
import type { FightResult } from '../data/fight-result.js';
import { afterPay, xpCap } from './levels.js';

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
  if (!isRecord(rules) || !isChain(rules.chain)) {
    throw new TypeError('settleBattle takes { chain, levels, dice } last, with an XpBonusChain.');
  }
  const { chain, levels, dice } = rules;
  wholeNumber('level', player.level, 1);
  wholeNumber('xp', player.xp);
  const baseXp = wholeNumber('baseXp', fightResult.baseXp);
  if (levels) xpCap(levels);

  const bonus = chain.explain(player, fightResult, dice);
  const grown = afterPay(player, baseXp + bonus.xp, levels);
  const character = withChanges<Character>(player, grown) as Player;
  return { character, baseXp, bonus, levelsGained: grown.level - player.level };
}
