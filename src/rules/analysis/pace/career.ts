import { isRecord, messageOf } from '../../checks.js';
import type { Character } from '../../data/character.js';
import { resultOf } from '../../data/fight-of.js';
import { nextStreaks, type FightResult } from '../../data/fight-result.js';
import { withChanges } from '../../data/with-changes.js';
import type { Dice } from '../../dice/dice.js';
import { afterPay } from '../../progression/levels.js';
import type { XpBonusChain } from '../../xp/chain.js';
import { membersOf, type Members } from '../../xp/conduct.js';
import type { Meter } from '../budget.js';

/** What the next fight pays, base included. It keeps the streaks of one career. */
export type NextPay<Player> = (player: Player, dice: Dice) => number;

export const CAREERS = 1000;
export const SEED = 'pace';

const MAX_FIGHTS = 100_000;
/** A career is judged after this many fights in one level. */
const WINDOW = 2000;

// In units of work, apart from what its links do.
const COST_OF_A_FIGHT = 12;

/** Gives a function that begins a run of fights. */
export function fightsOf<Player extends Character, Fight extends FightResult>(
  chain: XpBonusChain<Player, Fight>,
  fight: (player: Player, dice: Dice) => object,
  meter: Meter,
): () => NextPay<Player> {
  const cost = COST_OF_A_FIGHT + countLinks(chain);
  return () => {
    let last: FightResult | undefined;
    return (player, dice) => {
      meter.spend(cost);
      const given: unknown = fight(player, dice);
      if (!isRecord(given)) {
        throw new TypeError("fight() must return a result's fields as an object.");
      }
      const { won = true } = given;
      last = resultOf(given, player.level, nextStreaks(last, won as boolean));
      return last.baseXp + chain.handle(player, last as Fight, dice);
    };
  };
}

function countLinks({ handlers }: Members): number {
  return handlers.reduce((sum, handler) => {
    const group = membersOf(handler);
    return sum + 1 + (group ? countLinks(group) : 0);
  }, 0);
}

/** One player's way through the levels, played a level at a time. */
export class Career<Player extends Character> {
  /** The level that it has been followed to. A large payout may have taken the player further. */
  level: number;
  fights = 0;
  isCutOff = false;
  #player: Player;
  readonly #levels: readonly number[];
  readonly #nextPay: NextPay<Player>;
  readonly #dice: Dice;

  constructor(player: Player, levels: readonly number[], nextPay: NextPay<Player>, dice: Dice) {
    [this.#player, this.#levels, this.#nextPay, this.#dice] = [player, levels, nextPay, dice];
    this.level = player.level;
  }

  /** Plays to the next level, as long as it `mayFight`, and answers whether it got there. */
  climb(mayFight: () => boolean): boolean {
    const { level } = this;
    const goal = this.#levels[level - 1];
    if (goal === undefined) return false;
    let [judgedAt, xp] = [this.fights, this.#player.xp];
    while (this.#player.level === level) {
      if (this.fights - judgedAt === WINDOW) {
        this.isCutOff = (this.#player.xp - xp) * 500 < goal - this.#player.xp;
        [judgedAt, xp] = [this.fights, this.#player.xp];
      }
      this.isCutOff ||= this.fights === MAX_FIGHTS;
      if (this.isCutOff || !mayFight()) return false;
      this.#fight();
    }
    this.level += 1;
    return true;
  }

  #fight(): void {
    const player = this.#player;
    this.fights += 1;
    try {
      const grown = afterPay(player, this.#nextPay(player, this.#dice), this.#levels);
      this.#player = withChanges<Character>(player, grown) as Player;
    } catch (cause) {
      throw fightFailed(this.fights, player.level, cause);
    }
  }
}

export function fightFailed(fight: number, level: number, cause: unknown): Error {
  return new Error(`In fight ${fight}, at level ${level}: ${messageOf(cause)}`, { cause });
}
