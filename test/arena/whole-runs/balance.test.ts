import { describe, expect, it } from 'vitest';
import { measure, withoutBonuses } from '../../../src/arena/bot/balance.js';
import { goodBot, statsOnlyBot, strikeBot } from '../../../src/arena/bot/bots.js';
import { idlePlanner, planner } from '../../../src/arena/bot/planners.js';
import { Census, winRate } from '../../../src/arena/bot/stakes-balance.js';
import { HIGH_STAKES } from '../../../src/arena/content/high-stakes/table.js';
import { HEROES } from '../../../src/arena/index.js';
import { CLASSIC } from '../support.js';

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

it('at High Stakes, ordering the chain wins runs, and often means a choice', () => {
  const census = new Census();
  const wins = winRate(planner(), HIGH_STAKES, 'knight', 3 * SEEDS, census);
  expect(wins).toBeGreaterThan(30);
  expect(wins).toBeLessThan(80);
  expect(winRate(idlePlanner, HIGH_STAKES, 'knight', 3 * SEEDS)).toBeLessThan(wins - 10);
  expect(census.dilemmas / census.camps).toBeGreaterThan(0.2);
});
