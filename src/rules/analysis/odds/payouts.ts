import type { Character } from '../../data/character.js';
import type { FightResult } from '../../data/fight-result.js';
import type { Dice } from '../../dice/dice.js';
import type { XpBonusChain } from '../../xp/chain.js';
import { chainWeights } from './odds.js';

/** Each bonus that a chain can pay, rising, with its weight out of `denominator`. */
export interface Payouts {
  readonly outcomes: readonly (readonly [bonus: number, weight: bigint])[];
  readonly denominator: bigint;
}

/** What `odds` knows before it makes Fractions, for a caller with many fights and one budget. */
export function payouts<Player extends Character, Fight extends FightResult>(
  chain: XpBonusChain<Player, Fight>,
  player: Player,
  fight: Fight,
): Payouts {
  const certain = withoutDice((dice) => chain.handle(player, fight, dice));
  if (certain !== undefined) return { outcomes: [[certain, 1n]], denominator: 1n };
  const { outcomes, outOf } = chainWeights(chain, player, fight);
  return { outcomes, denominator: outOf.denominator };
}

const MAX_ROLLS = 100;

/** What `play` gives, if it rolls nothing. */
function withoutDice(play: (dice: Dice) => number): number | undefined {
  let rolls = 0;
  // Throwing at the first roll would cost more than playing on.
  const roll = (): number => {
    if (++rolls > MAX_ROLLS) throw new RangeError('This rolls dice.');
    return 1;
  };
  try {
    const bonus = play({ roll });
    return rolls === 0 ? bonus : undefined;
  } catch (error) {
    if (rolls === 0) throw error;
    return undefined;
  }
}
