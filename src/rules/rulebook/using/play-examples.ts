import { fightOf } from '../../data/fight.js';
import type { Dice } from '../../dice/dice.js';
import { effortSoFar } from '../../formula/effort.js';
import type { XpBonusChain } from '../../xp/chain.js';
import type { Example } from '../rulebook.js';

/** A few seconds. */
const MAX_EFFORT = 30_000_000;

/** A function to call before each example, which throws once those before it have taken too long. */
export function exampleBudget(): () => void {
  const limit = effortSoFar() + MAX_EFFORT;
  return () => {
    if (effortSoFar() > limit)
      throw new RangeError('Not run: the examples before it took too long.');
  };
}

/** A function that gives all that an example's fight pays. One budget covers all its calls. */
export function examplePlayer(
  chain: XpBonusChain<never, never>,
): (example: Example, dice: Dice) => number {
  const checkBudget = exampleBudget();
  return ({ given }, dice) => {
    checkBudget();
    const [player, fight] = fightOf(given);
    return fight.baseXp + chain.handle(player as never, fight as never, dice);
  };
}
