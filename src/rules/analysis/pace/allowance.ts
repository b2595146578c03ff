import { SECOND, type Meter } from '../budget.js';
import { AnalysisError } from '../error.js';
import { CAREERS } from './career.js';
import type { Tally } from './tally.js';

// 1,000 careers of a real game can take minutes, so `pace` judges early by what they will cost.
const WORK_BEFORE_JUDGING = SECOND;
const MAX_WORK = 600 * SECOND;

// Thousands of levels that hang on a rare payout are no real game's, and cost memory too.
const MANY_LEVELS = 1000;
const MAX_WORK_ON_A_LOTTERY = 4 * SECOND;

/** Refuses a call of `pace` as soon as its first careers show that all of them cost too much. */
export class Allowance {
  readonly #meter: Meter;
  readonly #runs: number;
  readonly #levels: number;
  readonly #tallies: readonly Tally[];
  #due = WORK_BEFORE_JUDGING;

  constructor(meter: Meter, runs: number, levels: number, tallies: readonly Tally[]) {
    [this.#meter, this.#runs, this.#levels, this.#tallies] = [meter, runs, levels, tallies];
  }

  /** `run` is the career that is being played, from 1. */
  check(run: number): void {
    const { spent } = this.#meter;
    if (spent < this.#due) return;
    this.#due = spent + SECOND / 4;
    const isLottery = this.#levels > MANY_LEVELS && this.#tallies.some(isUpToLuck);
    const limit = isLottery ? MAX_WORK_ON_A_LOTTERY : MAX_WORK;
    // Whoever asks for more careers than usual has chosen to wait.
    if ((spent / run) * Math.min(this.#runs, CAREERS) <= limit) return;
    throw new AnalysisError(
      `No pace: ${this.#runs.toLocaleString('en')} careers under these rules are too much work. ` +
        'Ask for fewer runs, or use levelTable (xp-chain levels), which plays only what it needs.',
    );
  }
}

/** Over so many fights, ordinary luck has evened out. */
function isUpToLuck({ mean, variance }: Tally): boolean {
  return mean >= 100 && Math.sqrt(variance) > mean / 3;
}
