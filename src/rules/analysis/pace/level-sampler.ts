import type { Budget } from '../../budget.js';
import { standInWithXp, type Character } from '../../data/character.js';
import { nextStreaks, type Streaks } from '../../data/fight-result.js';
import { seededDice } from '../../dice/seeded-dice.js';
import { ALLOWED, PRICE } from '../../prices.js';
import { Career, CAREERS, fightFailed, SEED } from './career.js';
import type { PlayFight } from './fight.js';
import { careersLacking, LevelSample, MIN_CAREERS } from './level-sample.js';

/** The mean number of fights that one level takes. */
export interface LevelEstimate {
  readonly fights: number;
  /** Too few careers finished the level for it to be within 3%. */
  readonly rough: boolean;
  /** If careers were played through it. */
  readonly sample?: LevelSample;
}

const MAX_FIGHTS_BEYOND = 10_000;

/** We made this hero, so it is safe to change. A copy would take longer than a cached fight. */
function growInPlace(
  hero: { -readonly [Key in keyof Character]: Character[Key] },
  grown: Pick<Character, 'level' | 'xp'>,
): Character {
  hero.level = grown.level;
  hero.xp = grown.xp;
  return hero;
}

/**
 * Plays `pace`'s careers, each only as far as the last level whose estimate is still unsure. Early
 * levels vary much but are cheap to play, and late ones are costly but need few careers.
 */
export class LevelSampler {
  readonly #samples: LevelSample[] = [];
  readonly #dice = seededDice(SEED);
  readonly #firstDice = this.#dice.fork(1);
  readonly #careers: Career[] = [];
  /** For each level that any career has finished, how many more must finish it for a sure estimate. */
  #lacking: number[] = [];

  constructor(
    /** The total XP at which level 2, 3, … begin. */
    private readonly levels: readonly number[],
    private readonly play: PlayFight,
    private readonly budget: Budget,
    private readonly work = ALLOWED.levelTable.workAtMost,
  ) {}

  /** `onCareer` gets the share of the work that seems to be done. */
  run(onCareer: (share: number) => void): void {
    let until = Infinity;
    for (let next = this.#next(until); next && this.#canGoOn(); next = this.#next(until)) {
      this.#follow(next, until);
      this.budget.spend(PRICE.careers.levelReview * this.#samples.length);
      // Without dice, every career is the same as the first.
      const rolls = this.#hasRolled();
      this.#lacking = careersLacking(this.#samples).map((careers) => (rolls ? careers : 0));
      // Past the last level that any has finished, a luckier career may yet go further.
      const isEarly =
        this.#careers.length < MIN_CAREERS || this.budget.spent < ALLOWED.levelTable.workAtLeast;
      const allTheWay = rolls && (isEarly || this.#lacking.at(-1));
      const lastUnsureLevel = this.#lacking.findLastIndex((careers) => careers > 0) + 1;
      until = allTheWay ? Infinity : lastUnsureLevel + 1;
      onCareer(Math.min(1, Math.max(this.budget.spent / this.work, this.#shareOfFights())));
    }
  }

  /** From level 1, as far as careers got. */
  estimates(): LevelEstimate[] {
    let isAfterCutOff = false;
    return this.#lacking.map((lacking, index) => {
      const sample = this.#sample(index + 1);
      isAfterCutOff ||= sample.cutOff > 0;
      return { fights: sample.fights, rough: lacking > 0 || isAfterCutOff, sample };
    });
  }

  /** The levels that no career finished, by cost ÷ mean pay, as far as fights pay anything. */
  estimatesBeyond(): LevelEstimate[] {
    const [levels, budget] = [this.levels, this.budget];
    const dice = this.#dice.fork('beyond');
    let streaks: Streaks | undefined;
    const end = budget.spent + ALLOWED.levelTable.workBeyondCareers;
    const estimates: LevelEstimate[] = [];
    for (let level = this.#lacking.length + 1; level <= levels.length; level++) {
      const player = standInWithXp(levels[level - 2] ?? 0, level);
      const stopAt = budget.spent + (end - budget.spent) / (levels.length + 1 - level);
      let [fights, pay] = [0, 0];
      try {
        for (; budget.spent < stopAt && fights < MAX_FIGHTS_BEYOND; fights++) {
          const outcome = this.play(player, streaks, dice);
          streaks = nextStreaks(streaks, outcome.won);
          pay += outcome.pay;
        }
      } catch (cause) {
        throw fightFailed(fights + 1, level, cause);
      }
      if (pay === 0) break;
      const cost = (levels[level - 1] as number) - player.xp;
      estimates.push({ fights: (cost * fights) / pay, rough: true });
    }
    return estimates;
  }

  /** The first career that has yet to get to the level `until`. */
  #next(until: number): Career | undefined {
    const goal = Math.min(until, this.levels.length + 1);
    const begun = this.#careers.find(({ level, isCutOff }) => level < goal && !isCutOff);
    const run = this.#careers.length + 1;
    if (begun || goal === 1 || run > CAREERS) return begun;
    const dice = run === 1 ? this.#firstDice : this.#dice.fork(run);
    this.#careers.push(new Career(standInWithXp(0), this.levels, this.play, dice, growInPlace));
    return this.#careers.at(-1);
  }

  #follow(career: Career, until: number): void {
    const mayFight = (): boolean => this.#canGoOn();
    let arrived = career.fights;
    while (career.level < until && career.levelUp(mayFight)) {
      this.#sample(career.level - 1).add(arrived, career.fights);
      arrived = career.fights;
    }
    if (career.isCutOff) this.#sample(career.level).addCutOff(arrived);
  }

  #shareOfFights(): number {
    let [played, ahead, careers] = [0, 0, 0];
    for (let level = this.#lacking.length; level >= 1; level--) {
      const { within } = this.#sample(level);
      careers = Math.max(careers, this.#lacking[level - 1] as number);
      played += within.mean * within.careers;
      ahead += within.mean * careers;
    }
    return played / Math.max(1, played + ahead);
  }

  #hasRolled(): boolean {
    return JSON.stringify(this.#firstDice) !== JSON.stringify(this.#dice.fork(1));
  }

  #sample(level: number): LevelSample {
    return (this.#samples[level - 1] ??= new LevelSample());
  }

  #canGoOn(): boolean {
    return this.budget.spent < this.work;
  }
}
