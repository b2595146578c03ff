import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  checkRulebook,
  createCharacter,
  formatRulebook,
  levelProgress,
  parseRulebook,
  rebaseXp,
  xpAtLevel,
} from '../../../src/rules/index.js';
import { problemsOf, throughJson } from '../support/helpers.js';
import { read } from './support.js';

const levelsOf = (curve: object) => read({ curve }).levels!;

describe("real games' curves", () => {
  it('RuneScape: a running sum, rounded down once', () => {
    const total = 'previous + floor(level - 1 + 300 * 2 ^ ((level - 1) / 7)) / 4';
    const levels = levelsOf({ maxLevel: 99, total });
    expect([2, 10, 99].map((level) => xpAtLevel(level, levels))).toEqual([83, 1154, 13_034_431]);
  });

  it('Minecraft: levels counted from 0, in three pieces', () => {
    const { levels } = read({
      values: { n: 'level - 1' },
      curve: {
        maxLevel: 100,
        toNext: 'IF(n <= 15, 2 * n + 7, IF(n <= 30, 5 * n - 38, 9 * n - 158))',
      },
    });
    expect(xpAtLevel(31, levels!)).toBe(1395);
  });

  it('D&D: a list that starts at 0', () => {
    expect(read({ levels: [0, 300, 900, 2700, 6500] }).levels).toEqual([300, 900, 2700, 6500]);
  });

  it.each(['100 * 1.01 ^ (level - 1)', 'level == 1 ? 100 : previous * 1.01'])(
    'a gentle exponential: %s',
    (toNext) => {
      const levels = levelsOf({ maxLevel: 1000, toNext });
      expect(levels.at(-1)! - levels.at(-2)!).toBe(2_054_617);
    },
  );
});

it('gives previous unrounded, and 0 at first', () => {
  expect(levelsOf({ maxLevel: 5, toNext: 'previous + 1.5' })).toEqual([1, 4, 8, 14]);
  expect(levelsOf({ maxLevel: 4, toNext: 'level == 1 ? 100 : round(previous * 1.1)' })).toEqual([
    100, 210, 331,
  ]);
});

it('takes a list of costs, which a maxLevel may cut short', () => {
  expect(levelsOf({ toNext: [100, '150', 50] })).toEqual([100, 250, 300]);
  expect(levelsOf({ maxLevel: 3, toNext: [100, 150, 50] })).toEqual([100, 250]);
});

it.each<[object, string, RegExp]>([
  [{ curve: { toNext: [] } }, 'curve.toNext', /1 to 9,999 costs/],
  [{ curve: { toNext: [5, 0] } }, 'curve.toNext[1]', /1 or more/],
  [{ curve: { toNext: [5], maxLevel: 3 } }, 'curve.maxLevel', /reaches level 2, not 3/],
  [{ curve: { toNext: [2 ** 52, 2 ** 52] } }, 'curve.toNext', /Out of range/],
  [{ curve: { toNext: 'level' } }, 'curve.maxLevel', /Missing/],
  [{ levels: [0, 0, 5] }, 'levels[1]', /1 or more/],
  [{ levels: [0, 9, 5] }, 'levels[2]', /must rise/],
  [
    {
      values: { l: 'level' },
      curve: {
        maxLevel: 10_000,
        toNext: Array.from({ length: 100 }, (_, n) => `l^1.${n + 101}`).join('+'),
      },
    },
    'curve.toNext',
    /takes too long/,
  ],
])(
  'tells the one fault of curve %#',
  (parts, path, message) => {
    expect(problemsOf(() => read(parts))).toMatchObject([
      { path, message: expect.stringMatching(message) },
    ]);
  },
  60_000,
);

describe('a rulebook that is edited after it was read', () => {
  const parsed = read({ values: { cost: 10 }, curve: { maxLevel: 3, toNext: 'cost' } });

  it('follows its curve and what that reads', () => {
    const longer = formatRulebook({ ...parsed, curve: { ...parsed.curve, maxLevel: 6 } });
    expect(parseRulebook(longer).levels).toEqual([10, 20, 30, 40, 50]);
    expect(checkRulebook({ ...parsed, values: { cost: 7 } }).levels).toEqual([7, 14]);
    expect(checkRulebook(throughJson(parsed))).toEqual(parsed);
  });

  it('never drops levels that were edited', () => {
    expect(() => checkRulebook({ ...parsed, levels: [1, 2] })).toThrow('not both');
    expect(checkRulebook({ ...parsed, curve: undefined }).levels).toEqual([10, 20]);
  });
});

describe('rebaseXp', () => {
  const [old, steeper] = [
    [100, 300, 600],
    [200, 1000, 2000, 5000],
  ];
  const xpOf = (level: number, xp: number, from = old, to = steeper) =>
    rebaseXp(createCharacter({ level, xp }), from, to).xp;

  it('keeps the level and the share of the bar, and all else', () => {
    const hero = { ...createCharacter({ level: 2, xp: 150 }), guild: 'Owls' };
    expect(rebaseXp(hero, old, steeper)).toEqual({ ...hero, xp: 400 });
    expect(xpOf(1, 0)).toBe(0);
  });

  it('starts a capped character at its level, and takes no level from one above the new cap', () => {
    expect(xpOf(4, 600)).toBe(2000);
    expect(rebaseXp({ level: 5, xp: 5000 }, steeper, old)).toEqual({ level: 5, xp: 600 });
  });

  it('gives XP that fits the level, and changes nothing under the same levels', () => {
    const levels = fc
      .array(fc.integer({ min: 1, max: 2 ** 40 }), { minLength: 3, maxLength: 3 })
      .map((costs) => costs.map((_, at) => costs.slice(0, at + 1).reduce((a, b) => a + b)));
    fc.assert(
      fc.property(
        levels,
        levels,
        fc.integer({ min: 1, max: 3 }),
        fc.nat(99),
        (from, to, level, percent) => {
          const start = xpAtLevel(level, from);
          const hero = {
            level,
            xp: start + Math.floor(((from[level - 1]! - start) * percent) / 100),
          };
          expect(rebaseXp(hero, from, from)).toEqual(hero);
          const moved = rebaseXp(hero, from, to);
          const { fraction, xpForLevel } = levelProgress(moved, to);
          expect(moved.xp).toBeLessThan(to[level - 1]!);
          expect(Math.abs(levelProgress(hero, from).fraction - fraction)).toBeLessThanOrEqual(
            1.001 / xpForLevel,
          );
        },
      ),
    );
  });

  it('refuses levels that do not rise', () => {
    expect(() => xpOf(1, 0, old, [5, 5])).toThrow('must rise');
  });
});
