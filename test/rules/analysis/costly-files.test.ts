import { spawnSync } from 'node:child_process';
import fc from 'fast-check';
import { beforeAll, describe, expect, it } from 'vitest';
import type { End, Job } from '../support/analyse-files.js';
import { costlyFiles, listOf } from '../support/costly-files.js';

// Only a guard against a hang: what is asserted is work, which is the same on every machine.
const PATIENCE = 600_000;

/** The most work that each may do, in the budgets' seconds, with a little for the last step. */
const BUDGETS: Record<string, number> = {
  read: 2.6,
  odds: 4.1,
  bestOrder: 5.1,
  compareOrders: 5.1,
  audit: 1.2,
  levelTable: 7,
  pace: 5,
};

function under256Megabytes(jobs: Job[]): End[][] {
  const { stdout, stderr, status } = spawnSync(
    process.execPath,
    ['--max-old-space-size=256', '--import', 'tsx', 'test/rules/support/analyse-files.ts'],
    { input: JSON.stringify(jobs), encoding: 'utf8', timeout: PATIENCE },
  );
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout);
}

const overBudget = (ends: End[]) => ends.filter(({ step, work }) => !(work <= BUDGETS[step]!));

const links = (count: number, link: object) => listOf(count, (at) => ({ id: `l${at}`, ...link }));
const bonuses = (count: number, xp: string) => ({ chain: links(count, { type: 'bonus', xp }) });
const onOneTable = (count: number, rows: number) => ({
  ...bonuses(count, 'rate(level)'),
  tables: { rate: Object.fromEntries(listOf(rows, (row) => [row, row % 7])) },
});
const powersOf = (name: string, count: number) =>
  listOf(count, (index) => `${name}^.${101 + index}`).join('+');
const lottery = (toNext: number | string, chance: number, xp: number) => ({
  curve: { maxLevel: 10_000, toNext },
  chain: [{ type: 'bonus', chance, xp }],
  typicalFight: { baseXp: 1 },
});
const LISTS = ['a', 'b', 'c', 'd', 'e'];
const choices = (count: number, stem = 'c') => listOf(count, (index) => `${stem}${index}`);
const eachList = (value: unknown) => Object.fromEntries(LISTS.map((name) => [name, value]));

/** A file, and for each step the refusal that it gets, or "answer". */
const FILES: Record<string, [object, Record<string, RegExp | 'answer'>]> = {
  '300 links on a table of 3,000 rows': [onOneTable(300, 3000), { odds: 'answer' }],
  '1,000 links on a table of 10,000 rows': [
    onOneTable(1000, 10_000),
    { odds: 'answer', bestOrder: 'answer', audit: 'answer' },
  ],
  'five lists of ten choices': [
    {
      facts: eachList({ kind: 'choice', of: choices(20) }),
      chain: [{ type: 'bonus', xp: 1, when: eachList(choices(20).filter((_, at) => at % 2)) }],
    },
    { audit: 'answer' },
  ],
  'a root of two large dice': [
    bonuses(1, 'sqrt(roll(1000) * roll(1000))'),
    { odds: /"l0" has a formula that takes too much work.*fewer roots/ },
  ],
  'five dice of a million sides': [
    bonuses(5, 'roll(1000000)'),
    { odds: /"l0" can pay over 10,000 distinct totals/ },
  ],
  'orders whose odds have thousands of digits': [
    bonuses(7, '1000d6 > 3500'),
    { odds: 'answer', compareOrders: /No exact orders/ },
  ],
  '10,000 levels in one rare payout': [lottery(10, 0.01, 1e6), { pace: /fewer runs.*levelTable/ }],
  '10,000 rising levels with a rare payout': [
    lottery('100 * level', 0.1, 1e6),
    { pace: /fewer runs.*levelTable/, levelTable: 'answer' },
  ],
  'one fight of a hundred million dice': [
    { ...bonuses(1000, listOf(100, () => '1000d6').join('+')), levels: [1], typicalFight: {} },
    { levelTable: /one fight take too much work/ },
  ],
  'a curve of 10,000 levels with a hundred fractional powers': [
    {
      values: { x: 'level + 1' },
      curve: { maxLevel: 10_000, toNext: powersOf('x', 100) },
      chain: [],
    },
    { read: /takes too long.*fewer powers/ },
  ],
  '3,000 misspelt choices': [
    {
      facts: { kind: { kind: 'choice', of: choices(3000, 'monster') } },
      chain: [{ type: 'bonus', xp: 1, when: { kind: choices(3000, 'monstre') } }],
    },
    { read: /monstre0/ },
  ],
};

describe('a small file that could cost much, under a heap of 256 MB', () => {
  let ends: End[][];
  beforeAll(() => {
    ends = under256Megabytes(
      Object.values(FILES).map(([file, steps]) => ({
        text: JSON.stringify({ version: 1, mode: 'stack', ...file }),
        analyses: Object.keys(steps).filter((step) => step !== 'read') as Job['analyses'],
      })),
    );
  }, PATIENCE);

  it.each(Object.keys(FILES).map((name, index) => [name, index] as const))(
    'gets its answer or a clear refusal within budget: %s',
    (name, index) => {
      const expected = Object.entries({ read: 'answer', ...FILES[name]![1] }).map(([step, end]) => {
        if (end === 'answer') return { step, kind: end };
        const kind = step === 'read' ? 'RulebookError' : 'AnalysisError';
        return { step, kind, message: expect.stringMatching(end) };
      });
      expect(ends[index]).toMatchObject(expected);
      expect(overBudget(ends[index]!)).toEqual([]);
    },
  );
});

it(
  'ends each analysis of a random file near the limits within budget',
  { timeout: PATIENCE },
  () => {
    const analyses = Object.keys(BUDGETS).slice(1) as Job['analyses'];
    // For a longer search after a change to a budget.
    const { COSTLY_SEED: seed = 1, COSTLY_FILES: count = 12 } = process.env;
    const texts = fc.sample(costlyFiles, { seed: Number(seed), numRuns: Number(count) });
    const ends = under256Megabytes(texts.map((text) => ({ text, analyses }))).flat();

    expect(overBudget(ends)).toEqual([]);
    const isClear = ({ kind, message = '' }: End) =>
      ['answer', 'RulebookError', 'AnalysisError'].includes(kind) ||
      (kind === 'UnderWay' && Number(message) < 650) ||
      // Rules may pay more than is safe to count, or take a root of a negative number.
      /The handler "l\d+" failed|The stacked XP/.test(message);
    expect(ends.filter((end) => !isClear(end))).toEqual([]);
    const analysed = ends.filter(({ step }) => step !== 'read').map(({ kind }) => kind);
    expect(analysed).toEqual(expect.arrayContaining(['answer', 'AnalysisError']));
  },
);
