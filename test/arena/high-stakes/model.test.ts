import fc from 'fast-check';
import { expect, it } from 'vitest';
import { hasSureOrder } from '../../../scripts/balance/census.js';
import { puzzleOf, weigh } from '../../../scripts/balance/model.js';
import { ranked, taskOf } from '../../../scripts/balance/planners.js';
import { bestRanking } from '../../../scripts/balance/ranking.js';
import { everyOrder } from '../../../scripts/balance/search.js';
import { nextFight, nextOdds, stakeOf, type Run } from '../../../src/arena/index.js';
import { drawHouse } from '../../../src/arena/run/offers.js';
import { FINISHERS } from '../../../src/arena/state.js';
import { phaseOf } from '../support.js';
import { campWith, CARDS } from './support.js';

const upTo = (max: number, min = 0) => fc.integer({ min, max });

const camps = fc
  .record({
    names: fc.shuffledSubarray(
      CARDS.map(({ name }) => name),
      { minLength: 1, maxLength: 6 },
    ),
    seed: fc.string(),
    stage: upTo(11, 1),
    foe: upTo(1),
    lives: upTo(3, 1),
    level: upTo(20, 1),
    winStreak: upTo(10),
    rounds: upTo(9, 1),
    style: fc.record({
      guards: upTo(4),
      sixes: upTo(2),
      finisher: fc.constantFrom(...FINISHERS),
      healthLeft: upTo(100),
    }),
  })
  .map(({ names, level, winStreak, rounds, style, ...standing }): Run => {
    const run = campWith(...names);
    const camp = phaseOf(run, 'camp');
    const phase = { ...camp, style, result: { ...camp.result, rounds } };
    const character = { ...run.character, level };
    const house = drawHouse({ ...run, ...standing });
    const streaks = { winStreak, loseStreak: 0 };
    return { ...run, ...standing, house, character, streaks, phase };
  });

it('gives any links under any house rule the mean and the chance that the exact odds do', () => {
  fc.assert(
    fc.property(camps, (run) => {
      const camp = phaseOf(run, 'camp');
      const puzzle = puzzleOf(run, [nextFight(run, camp)], stakeOf(run)!);
      const [quick, exact] = [weigh(puzzle, puzzle.pieces), nextOdds(run, camp)];
      expect(quick.mean).toBeCloseTo(exact.payout.valueOf(), 6);
      expect(quick.chance).toBeCloseTo(exact.chance!.valueOf(), 9);
    }),
    { numRuns: 500 },
  );
});

it('tries all 720 orders of six links', () => {
  expect(new Set(everyOrder([...'abcdef']).map(String)).size).toBe(720);
});

it('finds a sure order where one exists against either foe, and none where it does not', () => {
  const sure = (stake: number) => {
    const house = { name: 'Encore', icon: '', text: '', after: 3, stake };
    const run = { ...campWith('High Roller', 'Raise', 'Tip Jar'), house };
    return hasSureOrder(run, phaseOf(run, 'camp'));
  };
  // The tougher foe's 105, plus 110, times 1.4. A 7 may come before anything more.
  expect([sure(301), sure(302)]).toEqual([true, false]);
});

it('finds that adding before multiplying is the best fixed ranking of the two', () => {
  const run = campWith('Raise', 'Tip Jar');
  const task = taskOf(run, phaseOf(run, 'camp'));
  const ranking = bestRanking([task], ['Raise', 'Casino', 'Tip Jar']);
  expect(ranked(task.puzzle.pieces, ranking).map(({ link }) => link.id)).toEqual([
    'Tip Jar',
    'Raise',
  ]);
});
