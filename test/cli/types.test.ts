import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { run } from '../../src/cli/run.js';
import { json, useFiles } from './support.js';

const file = useFiles();
const besides = (path: string) => path.replace(/json$/, 'gen.ts');

it('writes the types, and with --check only says whether they are fresh', async () => {
  const path = file({ stats: { attack: {} } });
  const check = async () => [
    (await run(['types', '--check', path])).exitCode,
    (await json('types', '--check', path)).files[0].state,
  ];
  expect(await check()).toEqual([1, 'missing']);
  expect(existsSync(besides(path))).toBe(false);
  expect(await run(['types', path])).toMatchObject({ exitCode: 0 });
  expect(await check()).toEqual([0, 'fresh']);
  writeFileSync(path, readFileSync(path, 'utf8').replace('attack', 'might'));
  expect(await check()).toEqual([1, 'stale']);
});

it('leaves alone a file that it did not write', async () => {
  const path = file({});
  writeFileSync(besides(path), 'mine');
  expect(await run(['types', path])).toMatchObject({ exitCode: 2 });
  expect(readFileSync(besides(path), 'utf8')).toBe('mine');
});

it('writes nothing for a rulebook that is not valid', async () => {
  const path = file({ stats: 5 });
  expect(await run(['types', path])).toMatchObject({ exitCode: 2 });
  expect(existsSync(besides(path))).toBe(false);
});

it('shows labels and ranks in stats', async () => {
  const buffs = ['--buff', 'whetstone', '--buff', 'whetstone', '--fact', 'attack=100'];
  const { stdout } = await run(['stats', 'test/fixtures/rulebook-v1-ranks.json', ...buffs]);
  expect(stdout).toMatch(/Attack.*: 108/);
  expect(stdout).toMatch(/Whetstone.*rank 2/);
});
