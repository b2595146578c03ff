import { isErrorOf } from '../checks.js';
import type { Complaint } from '../complaint.js';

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

/** A problem or a warning, with all that our own tools need of it. */
export interface Problem extends RulebookProblem, Complaint {
  /** The path, as keys and places in lists. */
  readonly steps: readonly (string | number)[];
}

/** The error for these. What is not public stays out of its problems' JSON. */
export function errorOf(problems: readonly Problem[]): RulebookError {
  return new RulebookError(
    problems.map(({ code, parts, steps, ...shown }) =>
      Object.defineProperties(shown, {
        code: { value: code },
        parts: { value: parts },
        steps: { value: steps },
      }),
    ),
  );
}

/** An error's problems whole, as plain data. */
export function problemsOf({ problems }: RulebookError): Problem[] {
  return (problems as readonly Partial<Problem>[]).map((problem) => {
    const { code = 'invalid', parts, steps = [] } = problem;
    return { ...(problem as RulebookProblem), code, parts, steps };
  });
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

export function describeProblem({ line, column, path, offset, message }: RulebookProblem): string {
  const inFormula = !line && offset !== undefined && `column ${offset + 1}`;
  const place = [line && `line ${line}, column ${column}`, path, inFormula]
    .filter(Boolean)
    .join(', ');
  return place ? `${place}: ${message}` : message;
}
