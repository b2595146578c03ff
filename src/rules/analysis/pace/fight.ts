import { isRecord } from '../../checks.js';
import type { Character } from '../../data/character.js';
import { nextStreaks, type FightResult, type Streaks } from '../../data/fight-result.js';
import { resultOf } from '../../data/fight.js';
import type { Dice } from '../../dice/dice.js';
import type { XpBonusChain } from '../../xp/chain.js';
import { rangesOf } from '../../xp/traits.js';
import { costOfHandling, SECOND, type Meter } from '../budget.js';
import { AnalysisError } from '../error.js';

export interface Outcome {
  readonly won: boolean;
  /** Base XP included. */
  readonly pay: number;
}

/** Plays the fight that follows `streaks`. The chain gets its result through `watch`. */
export type PlayFight<Player> = (
  player: Player,
  streaks: Streaks | undefined,
  dice: Dice,
  watch?: (result: FightResult) => FightResult,
) => Outcome;

// In units of work, apart from what its links do.
const COST_OF_A_FIGHT = 12;
const COST_OF_A_CONDITION = 0.5;
const MAX_WORK_ON_A_FIGHT = SECOND;

export function fightsOf<Player extends Character, Fight extends FightResult>(
  chain: XpBonusChain<Player, Fight>,
  fight: (player: Player, dice: Dice) => object,
  meter: Meter,
): PlayFight<Player> {
  const cost =
    COST_OF_A_FIGHT + costOfHandling(chain) + COST_OF_A_CONDITION * rangesOf(chain).length;
  const play: PlayFight<Player> = (player, streaks, dice, watch) => {
    meter.spend(cost);
    const given: unknown = fight(player, dice);
    if (!isRecord(given)) {
      throw new TypeError("fight() must return a result's fields as an object.");
    }
    const { won = true } = given;
    const result = resultOf(given, player.level, nextStreaks(streaks, won as boolean));
    const bonus = chain.handle(player, (watch?.(result) ?? result) as Fight, dice);
    return { won: result.won, pay: result.baseXp + bonus };
  };
  return (player, streaks, dice, watch) =>
    meter.within(MAX_WORK_ON_A_FIGHT, () => play(player, streaks, dice, watch), refuseFight);
}

function refuseFight(): never {
  throw new AnalysisError(
    'The formulas of one fight take too much work to play many. ' +
      'Use fewer roots, logarithms and fractional powers, or fewer dice.',
  );
}
