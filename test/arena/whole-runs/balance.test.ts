import { describe, expect, it } from 'vitest';
import { census, hasSureOrder } from '../../../scripts/balance/census.js';
import { planner } from '../../../scripts/balance/planners.js';
import { measure, withoutBonuses } from '../../../src/arena/bot/balance.js';
import { goodBot, statsOnlyBot, strikeBot } from '../../../src/arena/bot/bots.js';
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

it('at High Stakes, the good bot wins some runs and not all, and seldom has a sure order', () => {
  const seeds = Array.from({ length: 2 * SEEDS }, (_, seed) => `${seed}`);
  const { wins, camps } = census(planner(), 'knight', seeds);
  expect(wins.length / seeds.length).toBeGreaterThan(0.3);
  expect(wins.length / seeds.length).toBeLessThan(0.8);
  expect(camps.filter((camp) => hasSureOrder(...camp)).length / camps.length).toBeLessThan(0.45);
});
