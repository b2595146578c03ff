import { isErrorOf } from '../checks.js';
import { hidden, hide } from '../data/hidden.js';
import { formatPath, type Diagnostic } from '../diagnostic.js';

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

export function describeProblem({ line, column, path, offset, message }: RulebookProblem): string {
  const inFormula = !line && offset !== undefined && `column ${offset + 1}`;
  const place = [line && `line ${line}, column ${column}`, path, inFormula]
    .filter(Boolean)
    .join(', ');
  return place ? `${place}: ${message}` : message;
}

/** What is public of a diagnostic. */
export function problemOf({ line, column, path, message, offset }: Diagnostic): RulebookProblem {
  return {
    ...(line !== undefined && { line, column }),
    path: formatPath(path),
    message,
    ...(offset !== undefined && { offset }),
  };
}

const DIAGNOSTICS: unique symbol = /* @__PURE__ */ Symbol.for('xp-chain.diagnostics');

export function errorOf(diagnostics: readonly Diagnostic[]): RulebookError {
  const error = new RulebookError(diagnostics.map(problemOf));
  hide(error, DIAGNOSTICS, diagnostics);
  return error;
}

/** The diagnostics behind the problems of an error that the reader threw. */
export function diagnosticsOf(error: RulebookError): readonly Diagnostic[] {
  return hidden(error, DIAGNOSTICS) ?? [];
}
