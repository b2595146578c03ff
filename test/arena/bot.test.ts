import { expect, it } from 'vitest';
import { statsOnlyBot } from '../../src/arena/bot/bots.js';
import { playRun } from '../../src/arena/bot/play.js';
import { playtestRun } from '../../src/arena/index.js';
import { rules } from './support.js';

it('a playtest reports the level at each battle, and all that the rulebook’s links paid', () => {
  const setup = { seed: 'a', heroId: 'witch', rulebook: rules([{ type: 'bonus', xp: 100 }]) };
  const last = [...playRun(setup, statsOnlyBot)].at(-1)!;
  const { won, levelByBattle, xpByLink } = playtestRun(setup);
  expect(won).toBe(true);
  expect(levelByBattle).toHaveLength(12);
  expect(levelByBattle.slice(0, 3)).toEqual([1, 3, 4]);
  expect(xpByLink).toEqual({ bonus: 100 * last.fought });
});
