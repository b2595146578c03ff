import { Budget } from '../../budget.js';
import { isRecord } from '../../checks.js';
import type { Character } from '../../data/character.js';
import { nextStreaks, type FightResult, type Streaks } from '../../data/fight-result.js';
import { resultOf } from '../../data/fight.js';
import type { Dice } from '../../dice/dice.js';
import { ALLOWED, PRICE } from '../../prices.js';
import { isTypicalFight } from '../../rulebook/using/typical-fight.js';
import type { XpBonusChain } from '../../xp/chain.js';
import { allHandlers, rangesOf } from '../../xp/traits.js';

export interface Outcome {
  readonly won: boolean;
  /** Base XP included. */
  readonly pay: number;
}

/** Plays the fight that follows `streaks`. The chain gets its result through `watch`. */
export type PlayFight = (
  player: Character,
  streaks: Streaks | undefined,
  dice: Dice,
  watch?: (result: FightResult) => FightResult,
) => Outcome;

/** A budget for many fights, which refuses only if one of them takes too much. */
export function careersBudget(): Budget {
  return new Budget(
    Infinity,
    'The formulas of one fight take too much work to play many. ' +
      'Use fewer roots, logarithms and fractional powers, or fewer dice.',
  );
}

/** `fight` makes up the facts of the next fight, and `chain` pays it. */
export function fightsOf(
  chain: XpBonusChain,
  fight: (player: Character, dice: Dice) => object,
  budget: Budget,
): PlayFight {
  const { fight: fixed, condition } = PRICE.careers;
  const cost = fixed + allHandlers(chain).length + condition * rangesOf(chain).length;
  const charged = <Result>(work: () => Result): Result => budget.run(work, ALLOWED.oneFight);
  // A rulebook's formulas are charged for, but a user's own function may do what it likes.
  const isOurs = isTypicalFight(fight);
  return (player, streaks, dice, watch) => {
    budget.spend(cost);
    const given: unknown = isOurs ? charged(() => fight(player, dice)) : fight(player, dice);
    if (!isRecord(given)) {
      throw new TypeError("fight() must return a result's fields as an object.");
    }
    const { won = true } = given;
    const result = resultOf(given, player.level, nextStreaks(streaks, won as boolean));
    const bonus = charged(() => chain.handle(player, watch?.(result) ?? result, dice));
    return { won: result.won, pay: result.baseXp + bonus };
  };
}
