import fc from 'fast-check';
import { expect, it } from 'vitest';
import { worthOf } from '../../../src/arena/chain/advice.js';
import { extremes, inOrder, nextOdds, ordersOf, type Run } from '../../../src/arena/index.js';
import { FINISHERS } from '../../../src/arena/state.js';
import { phaseOf } from '../support.js';
import { campWith, CARDS, labelsOf } from './support.js';

const upTo = (max: number, min = 0) => fc.integer({ min, max });

const camps = fc
  .record({
    names: fc.shuffledSubarray(
      CARDS.map(({ name }) => name),
      { minLength: 1, maxLength: 6 },
    ),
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
    return { ...run, ...standing, character, streaks: { winStreak, loseStreak: 0 }, phase };
  });

it('gives any order of any links the mean and the chance that the exact odds do', () => {
  fc.assert(
    fc.property(camps, fc.nat(), (run, pick) => {
      const camp = phaseOf(run, 'camp');
      const orders = ordersOf(run, camp);
      const order = orders[pick % orders.length]!;
      const exact = nextOdds(inOrder(run, order), camp);
      expect(order.mean).toBeCloseTo(exact.payout.valueOf(), 6);
      expect(order.chance).toBeCloseTo(exact.chance!.valueOf(), 9);
    }),
    { numRuns: 300 },
  );
});

it('tries all 720 orders of six links, and the quick search finds the same best mean', () => {
  const run = campWith('Raise', 'Whale', 'Dice Cup', 'Cash Out', 'Let It Ride', 'Tip Jar');
  const camp = phaseOf(run, 'camp');
  const orders = ordersOf(run, camp);
  expect(new Set(orders.map(({ order }) => order.join())).size).toBe(720);
  expect(Math.abs(worthOf(run, camp) - extremes(orders).greedy.mean)).toBeLessThan(1);
});

it('finds the best mean of any links, though it drops most orders early', () => {
  fc.assert(
    fc.property(camps, (run) => {
      // The quick search does not hold a total at 0, as Loan Shark can need.
      fc.pre(!labelsOf(run).includes('Loan Shark'));
      const camp = phaseOf(run, 'camp');
      expect(Math.abs(worthOf(run, camp) - extremes(ordersOf(run, camp)).greedy.mean)).toBeLessThan(
        1,
      );
    }),
    { numRuns: 100 },
  );
});

it('puts a gamble last to be safe, and ahead of the multiplier to be greedy', () => {
  const run = { ...campWith('High Roller', 'Raise', 'Tip Jar'), stage: 3, foe: 1 };
  const camp = phaseOf(run, 'camp');
  const { safe, greedy } = extremes(ordersOf(run, camp));
  const outlook = [safe, greedy].map((order) => {
    const ordered = inOrder(run, order);
    return [labelsOf(ordered), nextOdds(ordered, camp).chance!.toFraction()];
  });
  expect(outlook).toEqual([
    [['Tip Jar', 'Raise', 'High Roller'], '1'],
    [['Tip Jar', 'High Roller', 'Raise'], '5/6'],
  ]);
});
