import { expect, it } from 'vitest';
import { describeIntent } from '../../src/arena/battle/intent.js';
import { describeModifier, statOf } from '../../src/arena/index.js';
import { effects } from '../../src/arena/modifiers.js';
import { AddStat, CapStat, DoubleAttack, DoubleDefence } from '../../src/rules/index.js';
import { NoBonuses, ScaleStat } from '../../src/rules/index.js';
import { duel } from './support.js';

it.each([
  ['+2 attack', 'attack', new AddStat('attack', 2, { label: 'Whetstone' })],
  ['−5 health', 'maxHealth', new AddStat('maxHealth', -5)],
  ['−25% attack', 'attack', new ScaleStat('attack', 75)],
  ['×2 attack', 'attack', new DoubleAttack()],
  ['×2 defence', 'defence', new DoubleDefence()],
  ['a curse', undefined, new NoBonuses()],
  ['At most 9 attack', 'attack', new CapStat('attack', 9)],
  ['Clover', undefined, new AddStat('luck', 1, { label: 'Clover' })],
])('a modifier reads "%s", and works on %s', (text, stat, modifier) => {
  expect([describeModifier(modifier), statOf(modifier)]).toEqual([text, stat]);
});

it.each([
  [{ name: 'Smash', power: 200, heavy: true }, 'Foe readies Smash: 20 damage, heavy blow.'],
  [
    { name: 'Roar', power: 0, self: effects(new DoubleAttack()) },
    'Foe readies Roar: gains ×2 attack.',
  ],
])('the next move $name is announced with its damage, if it has any', (move, text) => {
  expect(describeIntent(duel({}, move))).toBe(text);
});
