import { describe, expect, it } from 'vitest';
import { scaleFormula } from '../../src/lab/work/scale/scale-formula.js';
import { scaleLevels, type ScalePlan } from '../../src/lab/work/scale/scale-levels.js';
import { checkRulebook, levelTable, type Rulebook } from '../../src/rules/index.js';
import { game, preset } from './tab-support.js';

const levelsOf = (toNext: string) =>
  game([], { values: { base: 900 }, curve: { maxLevel: 12, toNext } }).levels!;

describe('a formula scaled by 0.73', () => {
  it.each([
    ['100 * level ^ 2', '73 * level ^ 2'],
    ['level^3*400/5', 'level^3*292/5'],
    ['2000', '1460'],
    ['(level + 9) ^ 3', '0.73 * (level + 9) ^ 3'],
    ['base * level', '0.73 * base * level'],
    ['5 * (level - 1) ^ 2 + 50 * level + 1000', '3.65 * (level - 1) ^ 2 + 36.5 * level + 730'],
    ['1000 + ((level + 1) * (level + 2)) ^ 2', '730 + 0.73 * ((level + 1) * (level + 2)) ^ 2'],
    ['10 * round(800 * level / 10)', '10 * round(584 * level / 10)'],
    ['10 * round((level + 500) / 10)', '10 * round(0.73 * (level + 500) / 10)'],
    ['1000 * ceil(level / 10)', '730 * ceil(level / 10)'],
    ['FLOOR(1000 * POWER(1.1, level))', 'FLOOR(730 * POWER(1.1, level))'],
    ['min(2,500 * level, 9000)', 'min(1830 * level, 6570)'],
    ['min(5000, 1000 * level)', 'min(3650, 730 * level)'],
    ['level == 1 ? 1000 : round(previous * 1.1)', 'level == 1 ? 730 : round(previous * 1.1)'],
    ['if(level < 5, 1000, previous + 200)', 'if(level < 5, 730, previous + 146)'],
    [
      'previous + floor(level + 3000 * 2 ^ (level / 7)) / 4',
      'previous + 0.73 * floor(level + 3000 * 2 ^ (level / 7)) / 4',
    ],
  ])('%s is %s', (formula, scaled) => {
    expect(scaleFormula(formula, 0.73, 3)).toBe(scaled);
    expect(levelsOf(scaled).at(-1)! / levelsOf(formula).at(-1)!).toBeCloseTo(0.73, 2);
  });
});

it('a formula that rounds to hundreds rounds to tens once it is far smaller', () => {
  expect(scaleFormula('100 * round(400 * level / 100)', 0.1, 2)).toBe(
    '10 * round(40 * level / 10)',
  );
  expect(scaleFormula('round(level ^ 3 / 50) * 50', 0.01, 2)).toBe(
    'round(0.01 * level ^ 3 / 1) * 1',
  );
});

describe('levels scaled to a number of fights', () => {
  const scale = (
    rulebook: Rulebook,
    level: number,
    wanted: number,
    measure: ScalePlan['measure'] = 'fightsSoFar',
  ) => scaleLevels({ rulebook, level, measure, wanted });
  const typicalFight = { baseXp: 10 };

  it.each(['mmo', 'monster-catcher', 'chat-levels', 'dungeon-crawler'])(
    'take them in %s, by the level table',
    (name) => {
      const rulebook = preset(name);
      const { sections } = scale(rulebook, 30, 400);
      const scaled = checkRulebook({ ...rulebook, levels: undefined, ...sections });
      expect(scaled.levels).toHaveLength(rulebook.levels!.length);
      expect(Math.abs(levelTable(scaled)[29]!.fightsSoFar! - 400)).toBeLessThan(12);
    },
  );

  it('keep their form, in round numbers', () => {
    const totals = game([], { levels: [300, 900, 2700, 6500], typicalFight });
    expect(scale(totals, 5, 477).sections).toEqual({ levels: [220, 660, 2000, 4800] });
    const costs = game([], { curve: { toNext: [300, 600, 1800] }, typicalFight });
    expect(scale(costs, 2, 44, 'fights').sections).toMatchObject({
      curve: { toNext: [220, 440, 1300] },
    });
    const flat = game([], { curve: { maxLevel: 9, toNext: 100 }, typicalFight });
    expect(scale(flat, 9, 400).sections).toEqual({ curve: { maxLevel: 9, toNext: 500 } });
  });

  it('are refused where no scaling helps', () => {
    const levels = [100, 200, 300];
    const following = game([], { levels, typicalFight: { baseXp: 'xpAtLevel(2) / 10' } });
    expect(() => scale(following, 3, 400)).toThrow(/No scaling.*nearest was 2\d fights/);
    expect(() => scale(game([], { levels, typicalFight: { baseXp: 0 } }), 3, 400)).toThrow(
      'do not get that far',
    );
  });
});
