import { isErrorOf } from '../named-error.js';

/** One fault in a rulebook. */
export interface RulebookProblem {
  /** Counted from 1. A rulebook that was given as a value, not as text, has no line or column. */
  readonly line?: number;
  readonly column?: number;
  /** Such as `chain[2].when.winStreak`. Empty for the file as a whole. */
  readonly path: string;
  /** For a fault in a formula: how many characters into the formula, from 0. */
  readonly offset?: number;
  /** What is wrong, and what would be right. */
  readonly message: string;
}

/** A rulebook cannot be used. It lists all the faults found, and so does its message. */
export class RulebookError extends Error {
  /** @internal */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return isErrorOf(this, 'RulebookError', value);
  }

  override readonly name = 'RulebookError';
  readonly problems: readonly RulebookProblem[];

  constructor(problems: readonly RulebookProblem[]) {
    super(problems.map(describeProblem).join('\n'));
    this.problems = problems;
  }
}

function describeProblem({ line, column, path, offset, message }: RulebookProblem): string {
  const inFormula = !line && offset !== undefined && `column ${offset + 1}`;
  const place = [line && `line ${line}, column ${column}`, path, inFormula]
    .filter(Boolean)
    .join(', ');
  return place ? `${place}: ${message}` : message;
}
