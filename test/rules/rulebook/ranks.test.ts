import { expect, it } from 'vitest';
import { checkRulebook } from '../../../src/rules/index.js';

const withBuff = (buff: object) =>
  checkRulebook({ version: 1, stats: { attack: {} }, buffs: { axe: buff } });

it.each([
  [{ add: [] }, {}, /rank/],
  [{ add: [1, [2]] }, {}, /add\[1\]/],
  [{ add: [1, 'levl'] }, {}, /add\[1\].*"level"/],
  [{ add: [1, 2] }, { maxStacks: 3 }, /the ranks end at 2/],
  [{ add: [1, 2], percent: [1, 2, 3] }, {}, /2 ranks and another 3/],
  [{ add: 1 }, { source: 'me' }, /source/],
])('refuses the amounts %j with %j', (attack, rest, message) => {
  expect(() => withBuff({ stats: { attack }, ...rest })).toThrow(message);
});

it.each([null, 0, 'sword', [1, { a: [] }], { stats: 5, when: 'never read' }])(
  'keeps the meta %j',
  (meta) => expect(withBuff({ stats: {}, meta }).buffs?.axe?.meta).toEqual(meta),
);
