import { AnalysisError } from '../../budget.js';
import { messageOf } from '../../checks.js';
import type { Character } from '../../data/character.js';
import { nextStreaks, type Streaks } from '../../data/fight-result.js';
import type { Dice } from '../../dice/dice.js';
import { afterPay } from '../../progression/levels.js';
import type { PlayFight } from './fight.js';

export const CAREERS = 1000;
export const SEED = 'pace';

const MAX_FIGHTS = 100_000;
/** A career is cut off if so many fights in one level pay under 1/500 of what it still needs. */
const WINDOW = 2000;

/** The player with a new level and XP. */
export type Grow = (player: Character, grown: Pick<Character, 'level' | 'xp'>) => Character;

/** One player's way through the levels, played a level at a time. */
export class Career {
  /** The level that it has been followed to. A large payout may have taken the player further. */
  level: number;
  fights = 0;
  isCutOff = false;
  #player: Character;
  #streaks: Streaks | undefined;

  constructor(
    player: Character,
    private readonly levels: readonly number[],
    private readonly play: PlayFight,
    private readonly dice: Dice,
    private readonly grow: Grow,
  ) {
    this.#player = player;
    this.level = player.level;
  }

  /** Plays to the next level, as long as it `mayFight`, and answers whether it got there. */
  levelUp(mayFight: () => boolean): boolean {
    const { level } = this;
    const goal = this.levels[level - 1];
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
      const { won, pay } = this.play(player, this.#streaks, this.dice);
      const grown = afterPay(player, pay, this.levels);
      this.#streaks = nextStreaks(this.#streaks, won);
      this.#player = this.grow(player, grown);
    } catch (cause) {
      throw fightFailed(this.fights, player.level, cause);
    }
  }
}

export function fightFailed(fight: number, level: number, cause: unknown): Error {
  if (cause instanceof AnalysisError) return cause;
  return new Error(`In fight ${fight}, at level ${level}: ${messageOf(cause)}`, { cause });
}
