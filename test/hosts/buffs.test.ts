import { describe, expect, it } from 'vitest';
import { AddStat, CreatureModifier, DoubleAttack, ModifierChain } from '../../src/rules/index.js';
import { buildModifiers, type Creature } from '../../src/rules/index.js';
import { RULES, useBuffs } from '../rules/modifiers/buff-support.js';
import { throughJson } from '../rules/support/helpers.js';
import { STORES } from './stores.js';

class Fading extends CreatureModifier {
  constructor() {
    super('fading', { turns: 3 });
  }

  modify({ stats: { attack = 0 } }: Creature) {
    return { attack: attack + 4 * this.turns! };
  }
}

const orc = () => ({ name: 'Orc', stats: { attack: 5 } });

describe.each(Object.entries(STORES))('buffs in %s', (_, storeOf) => {
  it.each(['before', 'after'])('fade turn by turn, when cast %s the chain is stored', (when) => {
    const buffs = new ModifierChain(when === 'before' ? [new Fading()] : []);
    const { read, update } = storeOf({ orc: orc(), spell: new Fading(), buffs });
    if (when === 'after') update((state) => (state.buffs = state.buffs.with(state.spell)));
    const attacks = Array.from({ length: 4 }, () => {
      const { attack } = read().buffs.handle(read().orc).stats;
      update((state) => (state.buffs = state.buffs.tick()));
      return attack;
    });
    expect(attacks).toEqual([17, 13, 9, 5]);
    expect(read().spell.turns).toBe(3);
  });

  it('from a rulebook do as they do outside it', () => {
    const make = () => buildModifiers(RULES).with('frost');
    const stored = <T extends object>(value: T) => storeOf({ value }).read().value;
    expect(useBuffs(stored(make()), stored)).toEqual(useBuffs(make()));
  });

  it('are listed, moved, removed, explained and saved as they are outside it', () => {
    const make = () => ({
      orc: orc(),
      buffs: new ModifierChain(
        [new AddStat('attack', 0.5, { tags: ['food'] }), new DoubleAttack({ turns: 2 })],
        { stats: { attack: {} } },
      ),
    });
    const uses = ({ orc, buffs }: ReturnType<typeof make>) =>
      throughJson([
        buffs.tick().modifiers.map(({ id, turns }) => [id, turns]),
        buffs.modifiers.map(({ label }) => label),
        buffs.move(0, 1).explain(orc),
        buffs.without({ tag: 'food' }).handle(orc),
        new ModifierChain(buffs.modifiers, { stats: buffs.stats }).handle(orc),
        ModifierChain.fromJSON(storeOf(buffs.toJSON()).read()),
      ]);
    expect(uses(storeOf(make()).read())).toEqual(uses(make()));
  });
});
