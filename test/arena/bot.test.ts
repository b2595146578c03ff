import { expect, it } from 'vitest';
import { goodBot, statsOnlyBot } from '../../src/arena/bot/bots.js';
import { playRun } from '../../src/arena/bot/play.js';
import { playtestRun } from '../../src/arena/index.js';
import { effects } from '../../src/arena/modifiers.js';
import { AddStat } from '../../src/rules/index.js';
import { newRun, onward, phaseOf, rules, win } from './support.js';

it('a playtest reports the level at each battle, and all that the rulebook’s links paid', () => {
  const setup = { seed: 'a', heroId: 'witch', rulebook: rules([{ type: 'bonus', xp: 100 }]) };
  const last = [...playRun(setup, statsOnlyBot)].at(-1)!;
  const { won, levelByBattle, xpByLink } = playtestRun(setup);
  expect(won).toBe(true);
  expect(levelByBattle).toHaveLength(12);
  expect(levelByBattle.slice(0, 3)).toEqual([1, 3, 4]);
  expect(xpByLink).toEqual({ bonus: 100 * last.fought });
});

it('the good bot takes an early link wherever it is on offer, and a late one nowhere', () => {
  const run = onward(win(newRun()));
  const { offers } = phaseOf(run, 'camp');
  for (const order of [offers, offers.toReversed()]) {
    const taken = (stage: number) => order[goodBot.choose({ ...run, stage }, order)]!.kind;
    expect([taken(2), taken(3) === 'link']).toEqual(['link', false]);
  }
});

it('a bot values a point of defence at five of health', () => {
  const boon = (stat: string, amount: number) =>
    ({
      kind: 'modifier',
      name: stat,
      icon: '',
      text: '',
      modifier: effects(new AddStat(stat, amount)),
    }) as const;
  const choices = [9, 11].map((health) =>
    statsOnlyBot.choose(newRun(), [boon('maxHealth', health), boon('defence', 2)]),
  );
  expect(choices).toEqual([1, 0]);
});
