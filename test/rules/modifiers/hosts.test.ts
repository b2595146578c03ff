import { describe, expect, it, vi } from 'vitest';
import * as api from '../../../src/rules/index.js';
import { deepFreeze, throughJson } from '../support/helpers.js';
import { HERO, RULES, useBuffs } from './buff-support.js';
import { attackByTurn, attackOf, turnsOf } from './support.js';

vi.resetModules();
const second = await import('../../../src/rules/index.js');

/** Wraps all that is read through it, afresh each time, so that no identity holds. */
function deepProxy<T>(value: T): T {
  if (typeof value !== 'object' || value === null || Object.isFrozen(value)) return value;
  return new Proxy(value, { get: (...args) => deepProxy(Reflect.get(...args)) });
}

function fade({ CreatureModifier }: typeof api, options: api.ModifierOptions = { turns: 3 }) {
  class Fade extends CreatureModifier {
    modify({ stats }: api.Creature) {
      return { attack: stats.attack! + 4 * this.turns! };
    }
  }
  return new Fade('fade', options);
}

describe.each<[string, <T extends object>(value: T) => T]>([
  ['behind a deep Proxy', deepProxy],
  ['deep-frozen', deepFreeze],
])('%s', (_, host) => {
  it('a fading buff gives 17, 13, 9, 5', () => {
    let chain = host(host(new api.ModifierChain()).with(host(fade(api))));
    const seen = [];
    for (let turn = 0; turn < 4; turn++, chain = host(chain.tick())) {
      const { stats } = chain.handle(host({ name: 'Orc', stats: { attack: 5 } }));
      seen.push([stats.attack, ...turnsOf(chain)]);
    }
    expect(seen).toEqual([[17, 3], [13, 2], [9, 1], [5]]);
  });

  it("a rulebook's buffs do as they do elsewhere", () => {
    const chain = host(api.buildModifiers(host(throughJson(RULES))).with('frost'));
    expect(useBuffs(chain, host)).toEqual(useBuffs(api.buildModifiers(RULES).with('frost')));
  });

  it('a chain is explained, reordered, cleansed and saved as any other', () => {
    const play = (wrap: typeof host) => {
      const modifiers = [
        fade(api),
        new api.AddPercent('attack', 25, wrap({ turns: 2, tags: ['a'] })),
      ];
      const chain = wrap(new api.ModifierChain(wrap(modifiers), wrap({ stats: { attack: {} } })));
      const moved = wrap(wrap(chain.tick()).move(1, 0));
      const loaded = api.ModifierChain.fromJSON(wrap(moved.toJSON()), {
        fade: () => wrap(fade(api)),
      });
      const rebuilt = new api.ModifierChain(moved.modifiers.map(wrap));
      const orc = wrap({ name: 'Orc', stats: { attack: 5 } });
      return throughJson([moved.explain(orc), moved.without({ tag: 'a' }), loaded, rebuilt]);
    };
    expect(play(host)).toEqual(play((value) => value));
  });
});

describe('a second copy of the package', () => {
  it('is one', () => {
    expect(second.CreatureModifier).not.toBe(api.CreatureModifier);
  });

  it('has modifiers that work in our chain, ticked or not', () => {
    const ticked = new second.ModifierChain([fade(second, { turns: 4, tags: ['a'] })]).tick();
    for (const modifiers of [[fade(second)], ticked.modifiers]) {
      expect(attackByTurn(5, new api.ModifierChain(modifiers), 4)).toEqual([17, 13, 9, 5]);
    }
    expect(new api.ModifierChain(ticked.modifiers).without({ tag: 'a' }).modifiers).toEqual([]);
  });

  it('has buffs that our chain can take, and a chain that takes our classes', () => {
    const theirs = second.buildModifiers(RULES).with('frost');
    const ours = api.buildModifiers(RULES).with(theirs.modifiers[0]!);
    expect(useBuffs(theirs)).toEqual(useBuffs(ours));
    expect(ours.handle(HERO).stats.speed).toBe(225);
  });

  it('has built-in modifiers that keep to our declared stats, and are saved as ours', () => {
    const scale = new second.ScaleStat('attack', 150);
    const chain = new api.ModifierChain([scale, scale], { stats: { attack: {} } });
    const loaded = api.ModifierChain.fromJSON(throughJson(chain));
    expect([attackOf(1, chain), attackOf(1, loaded)]).toEqual([2, 2]);

    class Boost extends second.AddStat {
      override modify = () => ({ attack: 99 });
    }
    expect(() => chain.with(new Boost('attack', 1)).toJSON()).toThrow('would load as a plain');
  });
});
