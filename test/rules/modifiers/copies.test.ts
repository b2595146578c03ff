import { createRequire } from 'node:module';
import { describe, expect, it } from 'vitest';
import {
  AddStat,
  buildModifiers,
  CreatureModifier,
  DoubleAttack,
} from '../../../src/rules/index.js';
import { ModifierChain, optionsOf, type Creature } from '../../../src/rules/index.js';
import { throughJson } from '../support/helpers.js';
import { RULES, useBuffs } from './buff-support.js';
import { attackByTurn, attackOf, chainOf } from './support.js';

const cloneDeep: <T>(value: T) => T = createRequire(import.meta.url)('lodash/cloneDeep');

class Fade extends CreatureModifier {
  modify({ stats }: Creature) {
    return { attack: stats.attack! + this.turns! };
  }
}

const made = new ModifierChain(
  [
    new AddStat('attack', 0.5, { label: 'Sword', maxStacks: 1 }),
    new AddStat('attack', 10, { exclusive: 'aura', tags: ['holy'] }),
    new AddStat('attack', 50, { exclusive: 'aura', turns: 3 }),
    new Fade('fade', { turns: 4, priority: 1 }),
  ],
  { stats: { attack: { decimals: 1 } } },
);

describe.each([
  ['new', made],
  ['ticked', made.tick()],
  ['loaded', ModifierChain.fromJSON(throughJson(made), { fade: () => new Fade('fade') })],
])("lodash's deep copy of a %s chain", (_, chain) => {
  const copy = cloneDeep(cloneDeep({ buffs: chain })).buffs;

  it('gives the same stats, turn by turn, and the same save', () => {
    expect(attackByTurn(100, copy, 5)).toEqual(attackByTurn(100, chain, 5));
    expect(copy.toJSON()).toEqual(chain.toJSON());
  });

  it('keeps its tags, its priorities and what counts as a copy', () => {
    const change = (one: ModifierChain) =>
      one
        .without({ tag: 'holy' })
        .with(new DoubleAttack())
        .with(new AddStat('attack', 1, { label: 'Potion' }));
    expect(change(copy).toJSON()).toEqual(change(chain).toJSON());
  });
});

it('a deep copy of a modifier keeps its options', () => {
  const curse = cloneDeep(new AddStat('attack', -5, { tags: ['curse'], turns: 2 }));
  expect(optionsOf(curse)).toMatchObject({ tags: ['curse'], turns: 2 });
  expect(attackOf(10, chainOf(curse).without({ tag: 'curse' }))).toBe(10);
});

it("a deep copy of a rulebook's chain still knows its buffs", () => {
  const chain = buildModifiers(RULES).with('frost', { label: 'Chill' });
  expect(useBuffs(cloneDeep(chain), cloneDeep)).toEqual(useBuffs(chain));
});
