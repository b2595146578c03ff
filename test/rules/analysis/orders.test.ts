import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  AnalysisError,
  bestOrder,
  BonusHandler,
  buildChain,
  CasinoHandler,
  compareOrders,
  createCharacter,
  createFightResult,
  defaultChain,
  odds,
  XpBonusChain,
} from '../../../src/rules/index.js';
import { fights, rulebooks } from '../support/arbitraries.js';
import { permutations } from '../support/every-roll.js';
import { always } from '../support/helpers.js';

const [player, fight] = [createCharacter(), createFightResult()];
const casinos = (count: number) =>
  Array.from({ length: count }, (_, i) => new CasinoHandler({ id: `c${i}`, xp: i }));

describe('orders', () => {
  it('of the classic chain are ranked best first, the present one leading its equals', () => {
    const ranked = compareOrders(defaultChain(), player, fight);
    expect(ranked.map(({ expectedXp }) => expectedXp.toFraction())).toEqual([
      '25',
      '25',
      '25',
      '125/6',
      '125/6',
      '125/6',
    ]);
    expect(ranked[0]!.order).toEqual(['level', 'win-streak', 'casino']);
  });

  it('match the odds of every order, and none beats the best', () => {
    fc.assert(
      fc.property(rulebooks(4), fights, (rulebook, battle) => {
        const chain = buildChain(rulebook);
        const worth = (order: readonly string[]) =>
          odds(chain.reorder(order), ...battle).expectedXp;
        const all = permutations(chain.handlers.map(({ id }) => id))
          .map(worth)
          .sort((a, b) => b.compare(a));
        const ranked = compareOrders(chain, ...battle);
        const best = bestOrder(chain, ...battle);
        expect(ranked.map(({ expectedXp }) => expectedXp)).toEqual(all);
        expect(ranked.map(({ order }) => worth(order))).toEqual(all);
        expect([best.expectedXp, worth(best.order)]).toEqual([all[0], all[0]]);
      }),
      { numRuns: 60 },
    );
  });

  it('are sorted rightly in longer chains too', () => {
    fc.assert(
      fc.property(rulebooks(6), fights, (rulebook, battle) => {
        const chain = buildChain(rulebook);
        expect(bestOrder(chain, ...battle).expectedXp).toEqual(
          compareOrders(chain, ...battle)[0]!.expectedXp,
        );
      }),
      { numRuns: 150 },
    );
  });

  it('are compared for up to 7 links', () => {
    expect(compareOrders(new XpBonusChain(casinos(7)), player, fight)).toHaveLength(5040);
    expect(() => compareOrders(new XpBonusChain(casinos(8)), player, fight)).toThrow(AnalysisError);
  });
});

describe('the best order', () => {
  it('is found for any length', () => {
    const links = casinos(200);
    expect(bestOrder(new XpBonusChain(links), player, fight).order).toEqual(
      links.map(({ id }) => id).reverse(),
    );
  });

  it('is not misled by a link that does nothing, which stays where it is', () => {
    const chain = new XpBonusChain([always('small', 1), always('idle', 'pass'), always('big', 9)]);
    expect(bestOrder(chain, player, fight).order).toEqual(['big', 'idle', 'small']);
  });

  it('is the present one when none beats it', () => {
    const chain = new XpBonusChain([always('a', 9), always('b', 1), always('c', 5)]);
    expect(bestOrder(chain, player, fight).order).toEqual(['a', 'b', 'c']);
  });

  it('needs no list of totals, however many there are', () => {
    const links = Array.from(
      { length: 20 },
      (_, i) => new BonusHandler({ id: `b${i}`, chance: 50, xp: 2 ** (i + 1) }),
    );
    expect(
      bestOrder(new XpBonusChain(links, { mode: 'stack' }), player, fight).expectedXp.toFraction(),
    ).toBe(String(2 ** 20 - 1));
  });
});
