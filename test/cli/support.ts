import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';
import { run } from '../../src/cli/run.js';

/** Gives a test file `file`, which writes a rulebook and returns its path. */
export function useFiles() {
  const folder = mkdtempSync(join(tmpdir(), 'xp-chain-cli-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  let count = 0;
  return function file(sections: object) {
    const path = join(folder, `${count++}.json`);
    const rulebook = { version: 1, mode: 'stack', chain: [], ...sections };
    writeFileSync(path, JSON.stringify(rulebook, null, 2));
    return path;
  };
}

export const json = async (...args: string[]) =>
  JSON.parse((await run([...args, '--json'])).stdout);

/** The cells of each line of a table. */
export const cellsOf = (text: string) =>
  text
    .trimEnd()
    .split('\n')
    .map((line) => line.trim().split(/ {2,}/));
