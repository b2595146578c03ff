import { AnalysisError } from './error.js';

/** About as many units of work as take a second. A unit is one multiplication of short weights. */
export const SECOND = 12_000_000;

/** Counts work, so that an analysis ends at the same point on every machine. */
export class Meter {
  #units = 0;

  get spent(): number {
    return this.#units;
  }

  spend(units: number): void {
    this.#units += units;
  }
}

/** The work that one call may do. */
export class Budget extends Meter {
  readonly #limit: number;
  readonly #refusal: string;

  constructor(limit: number, refusal: string) {
    super();
    [this.#limit, this.#refusal] = [limit, refusal];
  }

  override spend(units: number): void {
    super.spend(units);
    if (this.spent > this.#limit) throw new AnalysisError(this.#refusal);
  }
}
