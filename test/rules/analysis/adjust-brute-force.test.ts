import fc from 'fast-check';
import Fraction from 'fraction.js';
import { expect, it } from 'vitest';
import {
  audit,
  bestOrder,
  buildChain,
  compareOrders,
  loadedDice,
  odds,
  type Dice,
  type LinkOdds,
  type Step,
} from '../../../src/rules/index.js';
import { everyRoll, permutations } from '../support/every-roll.js';
import { adjustingRulebooks, OWN_FIGHTS, quarterFaces } from '../support/real-games.js';

const battles = fc.constantFrom(...OWN_FIGHTS);
const sum = (parts: Fraction[]) => parts.reduce((all, each) => all.add(each), new Fraction(0));

const flatLinks = (links: readonly LinkOdds[]): LinkOdds[] =>
  links.flatMap((link) => [link, ...flatLinks(link.links ?? [])]);
const flatSteps = (steps: readonly Step[]): Step[] =>
  steps.flatMap((step) => [step, ...flatSteps(step.steps ?? [])]);

/** Each way the dice can fall, with its faces and its chance. */
function everyTrip<T>(play: (dice: Dice) => T) {
  return everyRoll((dice) => {
    const trip = { faces: [] as number[], chance: new Fraction(1) };
    const result = play({
      roll(sides) {
        trip.chance = trip.chance.div(quarterFaces(sides).length);
        trip.faces.push(dice.roll(sides));
        return trip.faces.at(-1)!;
      },
    });
    return { result, ...trip };
  }, quarterFaces).map(({ result }) => result);
}

it('handle, explain, the sum of the steps and odds agree on every roll', () => {
  const seen = { negative: 0, trips: 0 };
  fc.assert(
    fc.property(adjustingRulebooks(4), battles, (rulebook, battle) => {
      const chain = buildChain(rulebook);
      const trips = everyTrip((dice) => chain.explain(...battle, dice));
      const wrong = trips.filter(
        ({ result: { xp, steps }, faces }) =>
          chain.handle(...battle, loadedDice(...faces)) !== xp ||
          steps.reduce((total, step) => total + step.xp, 0) !== xp ||
          xp < -70,
      );
      expect(wrong).toEqual([]);

      const exact = odds(chain, ...battle);
      const bonuses = [...new Set(trips.map(({ result }) => result.xp))].sort((a, b) => a - b);
      const chanceOf = (xp: number) =>
        sum(trips.filter(({ result }) => result.xp === xp).map(({ chance }) => chance));
      expect(exact.outcomes.map(({ xp, probability }) => [xp, probability.toFraction()])).toEqual(
        bonuses.map((xp) => [xp, chanceOf(xp).toFraction()]),
      );
      expect(exact.expectedXp.toFraction()).toBe(
        sum(bonuses.map((xp) => chanceOf(xp).mul(xp))).toFraction(),
      );

      for (const { id, awarded, expectedXp } of flatLinks(exact.links)) {
        const paying = trips.flatMap(({ result, chance }) =>
          flatSteps(result.steps)
            .filter((step) => step.id === id && step.outcome === 'awarded')
            .map(({ xp }) => ({ xp, chance })),
        );
        expect([awarded.toFraction(), expectedXp.toFraction()], id).toEqual([
          sum(paying.map(({ chance }) => chance)).toFraction(),
          sum(paying.map(({ xp, chance }) => chance.mul(xp))).toFraction(),
        ]);
      }
      seen.negative += Number(bonuses[0]! < 0);
      seen.trips += trips.length;
    }),
    { numRuns: 150 },
  );
  expect(seen.negative).toBeGreaterThan(20);
  expect(seen.trips).toBeGreaterThan(3000);
});

it('bestOrder is the best of all orders, and compareOrders values each rightly', () => {
  let improved = 0;
  fc.assert(
    fc.property(adjustingRulebooks(4), battles, (rulebook, battle) => {
      const chain = buildChain(rulebook);
      const worth = (order: readonly string[]) => odds(chain.reorder(order), ...battle).expectedXp;
      const ids = chain.handlers.map(({ id }) => id);
      const most = permutations(ids)
        .map(worth)
        .reduce((a, b) => (a.gte(b) ? a : b));

      const best = bestOrder(chain, ...battle);
      expect([best.expectedXp.toFraction(), worth(best.order).toFraction()]).toEqual(
        Array(2).fill(most.toFraction()),
      );
      if (most.equals(worth(ids))) expect(best.order).toEqual(ids);
      else improved += 1;

      const ranked = compareOrders(chain, ...battle);
      expect(ranked).toHaveLength(permutations(ids).length);
      expect(ranked[0]!.expectedXp.toFraction()).toBe(most.toFraction());
      expect(ranked.filter(({ order, expectedXp }) => !worth(order).equals(expectedXp))).toEqual(
        [],
      );
    }),
    { numRuns: 100 },
  );
  expect(improved).toBeGreaterThan(20);
});

it('audit never accuses a link that some fight can reach', () => {
  let accused = 0;
  fc.assert(
    fc.property(adjustingRulebooks(6), (rulebook) => {
      const chain = buildChain(rulebook);
      const dead = audit(chain).flatMap(({ kind, id }) => (kind === 'unreachable' ? id : []));
      accused += dead.length;
      if (dead.length === 0) return;
      const alive = OWN_FIGHTS.flatMap((battle) => flatLinks(odds(chain, ...battle).links))
        .filter(({ awarded, stopped }) => awarded.n + stopped.n > 0n)
        .map(({ id }) => id);
      expect(dead.filter((id) => alive.includes(id))).toEqual([]);
    }),
    { numRuns: 150 },
  );
  expect(accused).toBeGreaterThan(40);
});
