import { effortSoFar, withinEffort } from '../formula/effort.js';
import { withPowers, type KnownPowers } from '../formula/power.js';
import { allHandlers, type Members } from '../xp/traits.js';
import { AnalysisError } from './error.js';

/** About as many units of work as take a second. A unit is one multiplication of short weights. */
export const SECOND = 12_000_000;

/** The work of asking each link once, apart from its formulas. */
export function costOfHandling(chain: Members): number {
  return allHandlers(chain).length;
}

/** Counts work, that of formulas too, so that an analysis ends at the same point on every machine. */
export class Meter {
  readonly #powers: KnownPowers = new Map();
  #units = 0;
  #start = effortSoFar();

  get spent(): number {
    return this.#units + this.onFormulas;
  }

  get onFormulas(): number {
    return effortSoFar() - this.#start;
  }

  spend(units: number): void {
    this.#units += units;
  }

  /** Runs work that may never call `spend`, and refuses once its formulas have taken `units`. */
  within<Result>(units: number, work: () => Result, refuse: () => never): Result {
    return withPowers(this.#powers, () => withinEffort(units, work, refuse));
  }

  /** Runs a caller's own code, whose formulas must not change the answer. */
  aside(work: () => void): void {
    const before = effortSoFar();
    work();
    this.#start += effortSoFar() - before;
  }
}

/** The work that one call may do. */
export class Budget extends Meter {
  readonly #limit: number;
  readonly #refusal: string;
  readonly #ofFormulas: string;
  #foreseen = 0;

  /** `ofFormulas` is the refusal where formulas took most of the work. */
  constructor(limit: number, refusal: string, ofFormulas = refusal) {
    super();
    [this.#limit, this.#refusal, this.#ofFormulas] = [limit, refusal, ofFormulas];
  }

  override get onFormulas(): number {
    return super.onFormulas + this.#foreseen;
  }

  get isSpent(): boolean {
    return this.spent > this.#limit;
  }

  get wentOnFormulas(): boolean {
    return this.onFormulas > this.spent / 2;
  }

  override spend(units: number): void {
    super.spend(units);
    if (this.isSpent) this.refuse();
  }

  /** Runs work `within` what is left. */
  cover<Result>(work: () => Result): Result {
    return this.within(this.#limit - this.spent, work, () => this.refuse());
  }

  /** Refuses now, if `times` as much as the formulas of `sample` take is more than is left. */
  foresee(times: number, sample: () => void): void {
    const before = this.spent;
    sample();
    const all = (this.spent - before) * times;
    if (all <= this.#limit - before) return;
    this.#foreseen += all;
    this.refuse();
  }

  refuse(): never {
    throw new AnalysisError(this.wentOnFormulas ? this.#ofFormulas : this.#refusal);
  }
}
