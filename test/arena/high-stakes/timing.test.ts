import { expect, it } from 'vitest';
import { timeBeats } from '../../../src/game/session/timing.js';
import { finish } from '../support.js';
import { holding, plannerRun, stakesRun } from './support.js';

it('shows the last blow and a payout of six links within 6 seconds, each link that is asked for a while', () => {
  const dice = ['Black Cat', 'Dice Cup', 'Even Money', 'Whale', 'Let It Ride', 'Casino'];
  const runs = [
    ...plannerRun('a').filter(({ phase }) => phase.kind === 'battle' && phase.battle.rounds === 0),
    ...['a', 'b', 'c', 'd'].map((seed) => holding(stakesRun(seed), ...dice)),
  ];
  expect(runs.some(({ house, links }) => house && links.length === 6)).toBe(true);
  for (const run of runs) {
    for (const won of [true, false]) {
      const beats = timeBeats(finish(run, won).beats);
      expect(beats.reduce((sum, { ms }) => sum + ms, 0)).toBeLessThan(6000);
      const asked = beats.filter(
        ({ cue }) => cue.kind === 'link' && cue.link.outcome !== 'skipped',
      );
      expect(Math.min(...asked.map(({ ms }) => ms))).toBeGreaterThan(200);
    }
  }
});
