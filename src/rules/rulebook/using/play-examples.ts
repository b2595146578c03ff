import { Budget } from '../../budget.js';
import { fightOf } from '../../data/fight.js';
import type { Dice } from '../../dice/dice.js';
import { ALLOWED } from '../../prices.js';
import type { XpBonusChain } from '../../xp/chain.js';
import type { Example } from '../rulebook.js';

/** Runs each example that it is given, until they have taken too long between them. */
export function exampleRunner(): <Result>(example: () => Result) => Result {
  const budget = new Budget(ALLOWED.examples);
  return (example) => {
    if (budget.isSpent) throw new RangeError('Not run: the examples before it took too long.');
    return budget.run(example);
  };
}

/** A function that gives all that an example's fight pays. One budget covers all its calls. */
export function examplePlayer(
  chain: XpBonusChain<never, never>,
): (example: Example, dice: Dice) => number {
  const run = exampleRunner();
  return ({ given }, dice) => {
    const [player, fight] = fightOf(given);
    return fight.baseXp + run(() => chain.handle(player as never, fight as never, dice));
  };
}
