import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import {
  bestOf,
  readRecords,
  resultOf,
  SaveError,
  withResult,
  writeRecords,
} from '../../src/arena/index.js';
import { lose, newRun, onward, winAndGoOn } from './support.js';

const FIXTURE = readFileSync('test/fixtures/records-v1.json', 'utf8');
const best = { tableId: 'classic', heroId: 'knight', seed: 'a', wins: 9, xp: 900, lives: 1 };

it('counts the battles won, and not the one that ended the run', () => {
  const over = [1, 2, 3].reduce((run) => onward(lose(run)), winAndGoOn(newRun()));
  expect(resultOf(over)).toMatchObject({ tableId: 'classic', heroId: 'knight', wins: 1, lives: 0 });
});

it.each([
  [{ wins: 10, xp: 1 }, true],
  [{ xp: 901, lives: 0 }, true],
  [{ lives: 2 }, true],
  [{ seed: 'b' }, false],
  [{ wins: 8, xp: 9999 }, false],
])('takes %o as better: %s', (change, better) => {
  const next = { ...best, ...change };
  expect(withResult([best], next)).toEqual([better ? next : best]);
});

it('keeps a best for each table and hero', () => {
  const others = [
    { ...best, wins: 0, heroId: 'witch' },
    { ...best, wins: 0, tableId: 'high-stakes' },
  ];
  const records = others.reduce(withResult, [best]);
  expect([best, ...others].map((result) => bestOf(records, result))).toEqual([best, ...others]);
});

it('opens version-1 records whole', () => {
  expect(JSON.parse(writeRecords(readRecords(FIXTURE)))).toEqual(JSON.parse(FIXTURE));
});

it.each([
  ['cut short', FIXTURE.slice(0, 40)],
  ['newer release', FIXTURE.replace('"version":1', '"version":99')],
  ['damaged', FIXTURE.replace('"wins":12', '"wins":"all"')],
  ['damaged', 'null'],
])('says why records cannot be opened: %s', (reason, text) => {
  expect(() => readRecords(text)).toThrow(SaveError);
  expect(() => readRecords(text)).toThrow(reason);
});
