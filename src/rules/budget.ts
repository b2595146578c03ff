// Work is counted, never timed, so that a file is answered or refused alike on every machine. A call
// that may take long runs inside a Budget of its own, and all that it does is charged to that one.
import { isErrorOf } from './checks.js';

/** An exact answer would take too much work, so none is given. The message says what to change. */
export class AnalysisError extends Error {
  /** @internal */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return isErrorOf(this, 'AnalysisError', value);
  }

  override readonly name = 'AnalysisError';
  /**
   * The link that is to blame, if one is.
   * @internal
   */
  declare readonly linkId?: string;
}

/** The work that one call may do, in the units of prices.ts. */
export class Budget {
  spent = 0;
  onFormulas = 0;

  /**
   * Work beyond the limit is broken off with the `refusal`, or with `ofFormulas` if formulas took most
   * of it. A budget with no refusal breaks nothing off: its owner asks `isSpent` between two steps.
   */
  constructor(
    private limit: number,
    readonly refusal?: string,
    private readonly ofFormulas = refusal,
  ) {}

  get isSpent(): boolean {
    return this.spent > this.limit;
  }

  get wentOnFormulas(): boolean {
    return this.onFormulas > this.spent / 2;
  }

  spend(units: number): void {
    this.spent += units;
    if (this.isSpent && this.refusal) this.refuse();
  }

  refuse(): never {
    throw new AnalysisError(this.wentOnFormulas ? this.ofFormulas : this.refusal);
  }

  /** Refuses now, if `times` as much as the formulas of `sample` take would not fit. */
  foresee(times: number, sample: () => void): void {
    const before = this.spent;
    sample();
    const all = (this.spent - before) * times;
    if (before + all > this.limit) spendOnFormula(all);
  }

  /** Charges `work` to this budget, and to none around it. It may take at `most` so many units. */
  run<Result>(work: () => Result, most = Infinity): Result {
    const outer = running;
    const { limit } = this;
    running = this; // eslint-disable-line @typescript-eslint/no-this-alias
    this.limit = Math.min(limit, this.spent + most);
    try {
      return work();
    } catch (error) {
      // A chain wraps what its handlers throw, and so may have wrapped the refusal.
      if (this.isSpent && this.refusal && !(error instanceof AnalysisError)) this.refuse();
      throw error;
    } finally {
      running = outer;
      this.limit = limit;
    }
  }

  /** What `run` gives, or nothing if the work is refused. */
  tryRun<Result>(work: () => Result): Result | undefined {
    try {
      return this.isSpent ? undefined : this.run(work);
    } catch (error) {
      if (error instanceof AnalysisError) return undefined;
      throw error;
    }
  }
}

/** In a game's own play, and in a user's callback, it is one without a limit. */
let running = /* @__PURE__ */ new Budget(Infinity);

export function runningBudget(): Budget {
  return running;
}

export function spend(units: number): void {
  running.spend(units);
}

export function spendOnFormula(units: number): void {
  running.onFormulas += units;
  running.spend(units);
}
