import { copyFileSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, relative } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { parseFlags } from '../../src/cli/flags.js';
import { oddsCommand } from '../../src/cli/odds.js';
import { run } from '../../src/cli/run.js';

const CLASSIC = 'assets/rulebooks/classic.json';
const scratch = mkdtempSync(join(tmpdir(), 'xp-chain-shell-'));
afterAll(() => rmSync(scratch, { recursive: true }));

const folder = join(scratch, 'Games (x86) [old]');
mkdirSync(join(folder, 'deep'), { recursive: true });
for (const name of ['b.json', 'a.json', 'a.txt', 'deep/c.json']) {
  copyFileSync(CLASSIC, join(folder, name));
}

describe('a value that starts with a dash', () => {
  it('is taken if it is a number', async () => {
    const output = await run(['explain', CLASSIC, '--seed', '-5', '--level', '2']);
    expect(output.exitCode).toBe(0);
    expect(output).toEqual(await run(['explain', CLASSIC, '--seed=-5', '--level', '2']));
  });

  it('is otherwise refused, with the way to write it', async () => {
    const { stderr, exitCode } = await run(['explain', CLASSIC, '--seed', '-x']);
    expect(stderr).toContain('write --seed=-value');
    expect(exitCode).toBe(2);
  });

  it('may be one of many for its flag', () => {
    const flags = { gap: { type: 'string', multiple: true } } as const;
    const { values } = parseFlags({ ...oddsCommand, flags }, ['--gap', '1', '--gap', '-2']);
    expect(values.gap).toEqual(['1', '-2']);
  });
});

describe('a pattern that the shell did not expand', () => {
  it.each([
    ['bare', `${folder}/*.json`, 'a.json b.json'],
    ['still in single quotes', `'${folder}/*.json'`, 'a.json b.json'],
    ['with backslashes', `${relative('.', folder)}/?.json`.replaceAll('/', '\\'), 'a.json b.json'],
    ['with **', `${folder}/**/*.json`, 'a.json b.json c.json'],
    ['a quoted name alone', `'${folder}/a.txt'`, 'a.txt'],
  ])('is expanded: %s', async (_, pattern, names) => {
    const { stdout, exitCode } = await run(['check', pattern, '--json']);
    const { files } = JSON.parse(stdout) as { files: { file: string }[] };
    expect(files.map(({ file }) => basename(file)).join(' ')).toBe(names);
    expect(exitCode).toBe(0);
  });

  it('is an error if it matches nothing', async () => {
    expect(await run(['check', CLASSIC, 'nowhere/*.json'])).toMatchObject({
      stderr: expect.stringContaining('nowhere/*.json: error: No such file.'),
      exitCode: 2,
    });
  });
});
