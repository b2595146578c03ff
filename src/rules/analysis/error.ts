import { isErrorOf } from '../named-error.js';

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
