import { createReadStream } from 'node:fs';
import { RulebookError, type RulebookProblem, type XpBonusChain } from '../rules/index.js';
import { chainOf, missingFact, problemOf, readRulebook, warningsOf } from '../rules/internal.js';
import type { Diagnostic, FullRulebook } from '../rules/internal.js';
import { EXIT, UsageError, type Report } from './command.js';
import { problemLine } from './text.js';

// Well past the rulebook limit, so that the reader refuses it; an endless stream is read no further.
export const MAX_BYTES = 4_000_000;

const READ_FAULTS: Record<string, string> = {
  ENOENT: 'No such file.',
  EISDIR: 'This is a folder, not a file.',
  EACCES: 'No permission to read this file.',
};

/** A rulebook that was read, and the name by which to call its file. */
export interface Loaded {
  readonly file: string;
  readonly rulebook: FullRulebook;
  readonly chain: XpBonusChain;
  readonly warnings: readonly Diagnostic[];
}

/** Reports on the rulebook in a file, or on why that cannot be done. Either way, adds its warnings. */
export async function withRulebook(
  path: string,
  report: (loaded: Loaded) => Report | Promise<Report>,
): Promise<Report> {
  const file = path === '-' ? '<stdin>' : path;
  let warnings: readonly Diagnostic[] = [];
  let result: Report;
  try {
    const compiled = readRulebook(await readBytes(path));
    warnings = warningsOf(compiled);
    // The command knows no link types but the built-in ones.
    const rulebook = compiled.rulebook as FullRulebook;
    result = await report({ file, rulebook, chain: chainOf(compiled), warnings });
  } catch (error) {
    if (error instanceof UsageError) throw error;
    result = failure(file, error);
  }
  // The report may be on a second file too.
  const all = [...warnings.map((warning) => ({ ...warning, file })), ...(result.warnings ?? [])];
  if (all.length === 0) return result;
  const inJson = all.map((it) => ({ file: it.file, ...problemOf(it), code: it.code }));
  return { ...result, warnings: all, json: { ...result.json, warnings: inJson } };
}

async function readBytes(path: string): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of path === '-' ? process.stdin : createReadStream(path)) {
    chunks.push(chunk as Buffer);
    size += (chunk as Buffer).length;
    if (size > MAX_BYTES) break;
  }
  return Buffer.concat(chunks);
}

export function failure(file: string, error: unknown): Report {
  const { code = '', message } = error as NodeJS.ErrnoException;
  const fact = missingFact(error);
  const remedy = fact ? ` Here, add --fact ${fact}=VALUE.` : '';
  const problems: readonly RulebookProblem[] =
    error instanceof RulebookError
      ? error.problems
      : [{ path: '', message: READ_FAULTS[code] ?? message + remedy }];
  return {
    lines: [],
    errors: problems.map((problem) => problemLine(file, 'error', problem)),
    json: { file, errors: problems, findings: [] },
    exitCode: EXIT.error,
  };
}
