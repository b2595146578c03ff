import { show } from './checks.js';

type ErrorCode =
  | 'file'
  | 'syntax'
  | 'missing'
  | 'mismatch'
  | 'unknown-name'
  | 'unavailable'
  | 'bad-name'
  | 'duplicate'
  | 'conflict'
  | 'limit'
  | 'circle'
  | 'missing-row'
  | 'not-rising'
  | 'formula'
  | 'invalid';

type WarningCode =
  | 'thousands'
  | 'decimal-comma'
  | 'truth-as-number'
  | 'range'
  | 'tiny-chance'
  | 'unused-rolls'
  | 'two-spellings'
  | 'no-levels'
  | 'lost-to-rounding'
  | 'stat-misfits-fact'
  | 'stat-hides-default';

/** The keys and the places in lists that lead to a part of a file. */
export type Path = readonly (string | number)[];

/**
 * An error, or a warning that something almost surely does not mean what it says. Its place is filled
 * in on the way out: a formula knows the `offset`, the reader the `path`, and the text the `line`.
 */
export interface Diagnostic {
  /** For programs, with `parts`. Only people read the `message`. */
  readonly code: ErrorCode | WarningCode;
  readonly message: string;
  readonly parts?: Readonly<Record<string, string | number | readonly string[] | undefined>>;
  /** How many characters into a formula. */
  readonly offset?: number | undefined;
  readonly path?: Path;
  /** It is about the path's last key, not about the value there. */
  readonly atKey?: boolean;
  readonly line?: number;
  readonly column?: number;
}

/** Beyond this a list helps nobody, and a file of rubbish would take long to describe. */
export const MAX_DIAGNOSTICS = 2000;

/** A bare message gets `code`. */
export function diagnosticOf(given: Diagnostic | string, code: ErrorCode): Diagnostic {
  return typeof given === 'string' ? { code, message: given } : given;
}

/** Such as `chain[2].when.winStreak`. */
export function formatPath(path: Path = []): string {
  const steps = path.map((step) =>
    typeof step === 'string' && /^[\w$]{1,60}$/.test(step) ? `.${step}` : `[${show(step)}]`,
  );
  return steps.join('').replace(/^\./, '');
}
