import { expect, it } from 'vitest';
import { AnalysisError, bestOrder, buildChain, fightOf, odds } from '../../../src/rules/index.js';
import { book } from '../support/real-games.js';

const battle = fightOf({ baseXp: 100 });
const times = (count: number, link: object) => Array<object>(count).fill(link);

it('carries totals, so thirty casinos and a multiplier are not 36³⁰ trips', () => {
  const chain = buildChain(book([...times(30, { type: 'casino', xp: 6 }), { to: 'total' }]));
  const adding = buildChain(book(times(30, { type: 'casino', xp: 6 })));
  expect(odds(chain, ...battle).outcomes).toEqual(odds(adding, ...battle).outcomes);
});

it('refuses odds on a million different totals', () => {
  const chain = buildChain(book([{ to: 'roll(1000)' }, { to: 'total * 1000 + roll(1000)' }]));
  expect(() => odds(chain, ...battle)).toThrow(AnalysisError);
});

it('finds the best order of seven links, around any number that do not apply', () => {
  const idle = times(5, { when: { egg: true }, to: 0 });
  const links = [
    { to: 'total * 2' },
    ...idle,
    { to: 'min(total, 100)' },
    ...times(5, { type: 'bonus', xp: 10 }),
  ];
  const { order, expectedXp } = bestOrder(buildChain(book(links)), ...battle);
  expect([order[0], order.at(-1), expectedXp.toFraction()]).toEqual(['link6', 'link0', '200']);
});

it('says why it will not order eight', () => {
  const chain = buildChain(book(times(8, { to: 'total * 2' })));
  expect(() => bestOrder(chain, ...battle)).toThrow(AnalysisError);
  expect(() => bestOrder(chain, ...battle)).toThrow(
    /order changes what a link is worth.*here 8 do/,
  );
});
