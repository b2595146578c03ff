import { membersOf, type Members } from '../xp/conduct.js';
import { AnalysisError } from './error.js';

/** About as many units of work as take a second. A unit is one multiplication of short weights. */
export const SECOND = 12_000_000;

/** The work of asking each link once, apart from its formulas. */
export function costOfHandling({ handlers }: Members): number {
  return handlers.reduce((sum, handler) => {
    const group = membersOf(handler);
    return sum + 1 + (group ? costOfHandling(group) : 0);
  }, 0);
}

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

  get isSpent(): boolean {
    return this.spent > this.#limit;
  }

  override spend(units: number): void {
    super.spend(units);
    if (this.isSpent) this.refuse();
  }

  refuse(): never {
    throw new AnalysisError(this.#refusal);
  }
}
