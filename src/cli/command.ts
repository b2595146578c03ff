import type { ParseArgsConfig } from 'node:util';
import type { Diagnostic } from '../rules/internal.js';

export const EXIT = { sound: 0, failed: 1, error: 2 } as const;

export type Flags = Readonly<Record<string, unknown>>;

/** A command's result, both for people and for `--json`. */
export interface Report {
  readonly lines: readonly string[];
  /** For standard error. */
  readonly errors?: readonly string[];
  readonly json: object;
  /** For standard error too. `withRulebook` adds them, here and to the JSON. */
  readonly warnings?: readonly (Diagnostic & { readonly file: string })[];
  readonly exitCode: number;
}

export interface Command {
  /** Its line in the list of commands. */
  readonly summary: readonly [call: string, what: string];
  readonly help: string;
  readonly flags: NonNullable<ParseArgsConfig['options']>;
  run(files: readonly string[], flags: Flags): Promise<Report>;
}

/** The command was called wrongly. */
export class UsageError extends Error {}

export function onlyFile([file, ...others]: readonly string[]): string {
  if (file === undefined) throw new UsageError('Name a rulebook file, or - for standard input.');
  if (others.length > 0)
    throw new UsageError(`Give one file only, not also "${others.join(' ')}".`);
  return file;
}

/** One report on several files, whose JSON has an entry for each. */
export async function forEachFile(
  files: readonly string[],
  report: (file: string) => Promise<Report>,
): Promise<Report> {
  const reports: Report[] = [];
  for (const file of new Set(files)) reports.push(await report(file));
  return {
    lines: reports.flatMap(({ lines }) => lines),
    errors: reports.flatMap(({ errors = [] }) => errors),
    warnings: reports.flatMap(({ warnings = [] }) => warnings),
    json: { files: reports.map(({ json }) => json) },
    exitCode: Math.max(...reports.map(({ exitCode }) => exitCode)),
  };
}
