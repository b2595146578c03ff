import { expect, it } from 'vitest';
import { FIRST_WIN } from '../../src/lab/draft/fight.js';
import { rankOrders } from '../../src/lab/work/orders.js';
import { adjust, game } from './tab-support.js';

const rank = (chain: object[], parts = {}) =>
  rankOrders({ rulebook: game(chain, parts), fight: { ...FIRST_WIN, own: { rate: 3 } } });

it("ranks adjust links by the total that they pay, on a game's own facts", () => {
  const facts = { rate: { kind: 'number' } };
  const { tiers } = rank([adjust('rate', 'total * rate'), adjust('cap', 'min(total, 150)')], {
    facts,
  });
  expect(tiers.map(({ expectedXp, orders }) => [expectedXp.decimal, orders])).toEqual([
    ['300', [['cap', 'rate']]],
    ['150', [['rate', 'cap']]],
  ]);
});

it('leaves out the orders that cannot be played', () => {
  const { tiers } = rank([adjust('inverse', '1000 / total'), adjust('none', 0)]);
  expect(tiers.flatMap(({ orders }) => orders)).toEqual([['inverse', 'none']]);
});
