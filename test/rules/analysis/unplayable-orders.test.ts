import fc from 'fast-check';
import { expect, it } from 'vitest';
import { bestOrder, buildChain, compareOrders, fightOf, odds } from '../../../src/rules/index.js';
import { permutations } from '../support/every-roll.js';
import { book } from '../support/real-games.js';

const battle = fightOf({ baseXp: 100, damageDealt: 0 });
const gate = { type: 'gate', id: 'gate', when: { damageDealt: 0 } };
const gift = { type: 'bonus', id: 'gift', xp: 10 };
const dividing = [
  { type: 'bonus', id: 'share', xp: '100 / damageDealt' },
  { type: 'adjust', id: 'share', to: 'total / damageDealt' },
];

it.each(dividing)('leaves out the orders that reach a $type before its gate', (share) => {
  const chain = buildChain(book([gate, share, gift]));
  expect(compareOrders(chain, ...battle).map(({ order }) => order.join())).toEqual([
    'gift,gate,share',
    'gate,share,gift',
    'gate,gift,share',
  ]);
  expect(bestOrder(chain, ...battle).order).toEqual(['gift', 'gate', 'share']);
});

it.each(dividing)('gives the failure of a $type where no order can be played', (share) => {
  const chain = buildChain(book([gift, share]));
  expect(() => compareOrders(chain, ...battle)).toThrow(/"share" failed.*divides by 0/);
  expect(() => bestOrder(chain, ...battle)).toThrow(/"share" failed.*divides by 0/);
});

it('ranks just the orders that odds can play, and bestOrder is the best of them', () => {
  const link = fc.constantFrom<object>(
    { type: 'gate', when: { damageDealt: 0 } },
    { type: 'bonus', xp: 10 },
    { type: 'bonus', xp: 30, chance: 50 },
    { type: 'casino' },
    { type: 'bonus', xp: '100 / damageDealt' },
    { type: 'bonus', xp: '6 / (roll(3) - 1)' },
    { to: 'total * 2', stop: true },
    { to: '1000 / (total - 100)' },
    { to: '1000 / (total - 110)' },
  );
  const links = fc.array(link, { minLength: 1, maxLength: 4 });
  let partly = 0;
  fc.assert(
    fc.property(links, fc.constantFrom('first', 'stack'), (list, mode) => {
      const chain = buildChain(book(list, { mode }));
      const orders = permutations(chain.handlers.map(({ id }) => id));
      const playable = orders.flatMap((order) => {
        try {
          return `${order.join()} ${odds(chain.reorder(order), ...battle).expectedXp.toFraction()}`;
        } catch {
          return [];
        }
      });
      fc.pre(playable.length > 0);
      const ranked = compareOrders(chain, ...battle);
      const lines = [bestOrder(chain, ...battle), ...ranked].map(
        ({ order, expectedXp }) => `${order.join()} ${expectedXp.toFraction()}`,
      );
      expect(lines.slice(1).toSorted()).toEqual(playable.toSorted());
      expect(playable).toContain(lines[0]);
      expect(lines[0]!.split(' ')[1]).toBe(ranked[0]!.expectedXp.toFraction());
      if (playable.length < orders.length) partly += 1;
    }),
    { numRuns: 150 },
  );
  expect(partly).toBeGreaterThan(30);
});
