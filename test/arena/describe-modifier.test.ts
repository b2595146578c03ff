import { expect, it } from 'vitest';
import { describeModifier } from '../../src/arena/index.js';
import { chainOf, effects } from '../../src/arena/modifiers.js';
import { AddPercent, AddStat, DoubleAttack } from '../../src/rules/index.js';
import { throughJson } from '../rules/support/helpers.js';

it.each([
  ['−25% of base health', new AddPercent('maxHealth', -25)],
  ['+2 attack (goes early)', new AddStat('attack', 2, { priority: -1, tags: ['gear'] })],
  [
    '×2 attack (goes late, recasting extends it)',
    new DoubleAttack({ priority: 1, stacking: 'extend' }),
  ],
  [
    '×2 attack (strongest aura only, recasting refreshes it)',
    new DoubleAttack({ exclusive: 'aura', stacking: 'refresh' }),
  ],
])('a saved modifier reads "%s"', (text, modifier) => {
  expect(chainOf(throughJson(effects(modifier))).modifiers.map(describeModifier)).toEqual([text]);
});
