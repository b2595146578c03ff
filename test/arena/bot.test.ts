import { describe, expect, it } from 'vitest';
import { measure, withoutBonuses } from '../../src/arena/bot/balance.js';
import { goodBot, statsOnlyBot, strikeBot } from '../../src/arena/bot/bots.js';
import { playRun } from '../../src/arena/bot/play.js';
import { HEROES, playtestRun } from '../../src/arena/index.js';
import { CLASSIC, rules } from './support.js';

// A sample that shows a change which wrecks the balance. `npm run balance` holds the real bounds.
const SEEDS = 20;

describe.each(HEROES)('the $name', ({ id }) => {
  it('wins more by answering the enemy than by striking alone, or than without bonus XP', () => {
    const { wins } = measure(goodBot, id, CLASSIC, SEEDS);
    expect(wins).toBeGreaterThanOrEqual(45);
    expect(wins).toBeLessThan(100);
    expect(measure(strikeBot, id, CLASSIC, SEEDS).wins).toBeLessThan(15);
    expect(measure(statsOnlyBot, id, withoutBonuses(CLASSIC), SEEDS).wins).toBeLessThan(wins - 10);
  });
});

it('a playtest reports the level at each battle, and all that the rulebook’s links paid', () => {
  const setup = { seed: 'a', heroId: 'witch', rulebook: rules([{ type: 'bonus', xp: 100 }]) };
  const last = [...playRun(setup, statsOnlyBot)].at(-1)!;
  const { won, levelByBattle, xpByLink } = playtestRun(setup);
  expect(won).toBe(true);
  expect(levelByBattle).toHaveLength(12);
  expect(levelByBattle.slice(0, 3)).toEqual([1, 3, 4]);
  expect(xpByLink).toEqual({ bonus: 100 * last.fought });
});
