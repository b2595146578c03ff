import { isErrorOf } from '../named-error.js';

/** An exact answer would take too much work, so none is given. The message says what to change. */
export class AnalysisError extends Error {
  /** @internal */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return isErrorOf(this, 'AnalysisError', value);
  }

  override readonly name = 'AnalysisError';
}

/** Counts work, so that an analysis ends at the same point on every machine. */
export class Budget {
  #left: number;
  readonly #refusal: string;

  constructor(units: number, refusal: string) {
    this.#left = units;
    this.#refusal = refusal;
  }

  spend(units: number): void {
    this.#left -= units;
    if (this.#left < 0) throw new AnalysisError(this.#refusal);
  }
}
