import { SECOND, type Meter } from '../budget.js';
import { AnalysisError } from '../error.js';
import { CAREERS } from './career.js';
import type { Tally } from './tally.js';

// 1,000 careers of a real game can take a minute, so `pace` judges early by what they will cost.
const WORK_BEFORE_JUDGING = SECOND;
const MAX_WORK = 180 * SECOND;

// Careers that differ widely over thousands of levels cost memory too, so they get less time.
const MANY_ROWS = 3_000_000;
const MAX_WORK_ON_MANY_ROWS = 4 * SECOND;

/** Refuses a call of `pace` as soon as its first careers show that all of them cost too much. */
export class Allowance {
  readonly #meter: Meter;
  readonly #runs: number;
  readonly #tallies: readonly Tally[];
  #due = WORK_BEFORE_JUDGING;

  constructor(meter: Meter, runs: number, tallies: readonly Tally[]) {
    [this.#meter, this.#runs, this.#tallies] = [meter, runs, tallies];
  }

  /** `run` is the career that is being played, from 1. */
  check(run: number): void {
    const { spent } = this.#meter;
    if (spent < this.#due) return;
    this.#due = spent + SECOND / 4;
    // Whoever asks for more careers than usual has chosen to wait.
    const limit =
      this.#rowsInTheEnd() > MANY_ROWS
        ? MAX_WORK_ON_MANY_ROWS
        : MAX_WORK * Math.max(1, this.#runs / CAREERS);
    if ((spent / run) * this.#runs <= limit) return;
    throw new AnalysisError(
      `No pace: ${this.#runs.toLocaleString('en')} careers under these rules are too much work. ` +
        'Ask for fewer runs, or use levelTable (xp-chain levels), which plays only what it needs.',
    );
  }

  /** About how many different figures the tallies will hold. */
  #rowsInTheEnd(): number {
    const rows = ({ variance }: Tally): number => Math.min(this.#runs, 5 * Math.sqrt(variance));
    return this.#tallies.reduce((sum, tally) => sum + rows(tally), 0);
  }
}
