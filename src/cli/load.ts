import { createReadStream } from 'node:fs';
import {
  buildChain,
  parseRulebook,
  RulebookError,
  type Rulebook,
  type RulebookProblem,
  type XpBonusChain,
} from '../rules/index.js';
import { EXIT, UsageError, type Report } from './command.js';

// Well past the rulebook limit, so that the reader refuses it; an endless stream is read no further.
const MAX_BYTES = 4_000_000;

const READ_FAULTS: Record<string, string> = {
  ENOENT: 'No such file.',
  EISDIR: 'This is a folder, not a file.',
  EACCES: 'No permission to read this file.',
};

/** A rulebook that was read, and the name by which to call its file. */
export interface Loaded {
  readonly file: string;
  readonly rulebook: Rulebook;
  readonly chain: XpBonusChain;
}

/** Reports on the rulebook in a file, or on why that cannot be done. */
export async function withRulebook(
  path: string,
  report: (loaded: Loaded) => Report | Promise<Report>,
): Promise<Report> {
  const file = path === '-' ? '<stdin>' : path;
  try {
    const rulebook = parseRulebook(await readBytes(path));
    return await report({ file, rulebook, chain: buildChain(rulebook) });
  } catch (error) {
    if (error instanceof UsageError) throw error;
    if (error instanceof RulebookError) return failure(file, error.problems);
    const { code = '', message } = error as NodeJS.ErrnoException;
    return failure(file, [{ path: '', message: READ_FAULTS[code] ?? message }]);
  }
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

function failure(file: string, problems: readonly RulebookProblem[]): Report {
  const errors = problems.map(({ line, column, path, message }) => {
    const place = line ? `${file}:${line}:${column}` : file;
    return `${place}: error: ${path ? `${path}: ` : ''}${message}`;
  });
  return {
    lines: [],
    errors,
    json: { file, errors: problems, findings: [] },
    exitCode: EXIT.error,
  };
}
