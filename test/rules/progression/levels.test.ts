import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  checkRulebook,
  createCharacter,
  createFightResult,
  defaultChain,
  levelProgress,
  rebaseXp,
  settleBattle,
  xpAtLevel,
} from '../../../src/rules/index.js';

it('xpAtLevel gives 0 for level 1, and the cap beyond the last', () => {
  expect([1, 2, 3, 4, 9].map((level) => xpAtLevel(level, [100, 250, 500]))).toEqual([
    0, 100, 250, 500, 500,
  ]);
  expect(() => xpAtLevel(0, [100])).toThrow(/level must be/);
  expect(() => xpAtLevel(2, [100, 100])).toThrow(/must rise/);
});

describe('levelProgress', () => {
  it.each([
    [2, 130, { xpIntoLevel: 30, xpForLevel: 150, fraction: 0.2 }],
    [3, 250, { xpIntoLevel: 0, xpForLevel: 0, fraction: 1 }],
    [2, 0, { xpIntoLevel: 0, xpForLevel: 150, fraction: 0 }],
    [1, 999, { xpIntoLevel: 100, xpForLevel: 100, fraction: 1 }],
  ])('at level %i with %i XP', (level, xp, progress) => {
    expect(levelProgress({ level, xp }, [100, 250])).toEqual(progress);
  });

  it('is never negative or NaN, whatever the level and XP', () => {
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 6 }), fc.nat(700), (level, xp) => {
        const { xpIntoLevel, fraction } = levelProgress({ level, xp }, [100, 250, 500]);
        return xpIntoLevel >= 0 && fraction >= 0 && fraction <= 1;
      }),
    );
  });
});

it('refuses an empty list of levels, which could never pay', () => {
  const rules = { chain: defaultChain(), levels: [] };
  expect(() => settleBattle(createCharacter(), createFightResult(), rules)).toThrow(
    /levels is empty/,
  );
  expect(() => levelProgress(createCharacter(), [])).toThrow(/levels is empty/);
});

it.each([
  [{ maxLevel: 4, total: 'level ^ 3 / 3' }, [2, 9, 21]],
  [{ maxLevel: 4, toNext: 'level * 10.5' }, [10, 31, 62]],
  [{ maxLevel: 3, toNext: 50 }, [50, 100]],
  [{ maxLevel: 4, toNext: 'cost(level)' }, [5, 10, 18]],
])('the curve %j fills in the levels', (curve, levels) => {
  const tables = { cost: { 1: 5, 3: 8 } };
  expect(checkRulebook({ version: 1, chain: [], tables, curve }).levels).toEqual(levels);
});

it.each([
  [{ level: 1, xp: 700 }, [100, 300, 600, 1000], { level: 4, xp: 700 }],
  [{ level: 2, xp: 300 }, [100, 300, 600, 1000], { level: 3, xp: 300 }],
  [{ level: 1, xp: 450 }, [200, 600, 1200, 2000], { level: 3, xp: 900 }],
  [{ level: 1, xp: 5000 }, [100, 300, 600, 1000, 1500], { level: 5, xp: 1000 }],
])('rebaseXp of %j first takes the level that its XP has reached', (hero, newLevels, rebased) => {
  expect(rebaseXp(hero, [100, 300, 600, 1000], newLevels)).toEqual(rebased);
});
