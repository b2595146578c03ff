import { AddStat, buildModifiers, type ModifierChain } from '../../../src/rules/index.js';
import type { Buff, Stat } from '../../../src/rules/internal.js';
import { throughJson } from '../support/helpers.js';

/** Every kind of stat and buff. */
export const RULES = {
  version: 1,
  facts: { health: { kind: 'whole', default: 100 } },
  stats: {
    attack: { derived: '2 * strength' },
    strength: { max: 20 },
    speed: {
      steps: [
        { sum: 'add', to: 'value + add' },
        { highest: 'slow', to: 'value * (1 - slow / 100)' },
        { to: 'value > 400 ? 400 + (value - 400) / 2 : value' },
      ],
    },
  },
  buffs: {
    maul: { label: 'Maul', slot: 'weapon', stats: { attack: { add: 10 }, speed: { add: -20 } } },
    rage: { turns: 3, maxStacks: 5, stacking: 'renew', stats: { attack: { percent: 10 } } },
    frost: { turns: 2.5, tags: ['curse'], stats: { speed: { slow: '20 + level' } } },
    'last-stand': { when: 'health < 30', stats: { attack: { times: 2 } } },
  },
  buffExamples: [
    {
      name: 'Angry, with a maul',
      given: { strength: 15, speed: 300 },
      buffs: ['maul', 'rage', 'rage'],
      stats: { attack: 48, speed: 280 },
    },
  ],
};

export const HERO = { name: 'Hero', level: 5, stats: { strength: 15, speed: 300 } };

/** A chain for these stats, with these buffs on. */
export function wearing(stats: Record<string, Stat>, ...buffs: Buff[]) {
  const named = Object.fromEntries(buffs.map((buff, index) => [`b${index}`, buff]));
  const empty = buildModifiers({ version: 1, stats, buffs: named });
  return Object.keys(named).reduce((chain, id) => chain.with(id), empty);
}

export const statsOf = (chain: ModifierChain, stats: Record<string, number>, more = {}) =>
  chain.handle({ name: 'Orc', stats, ...more }).stats;

/** A little of everything that a game does with a chain for `RULES`, as JSON. `host` wraps each value. */
export function useBuffs(chain: ModifierChain, host = <T extends object>(value: T) => value) {
  const ring = host({ id: 'ring', tags: ['gold'], stats: { attack: { add: 'level' } } });
  const worn = host(
    chain
      .with('maul')
      .with(ring)
      .with(new AddStat('speed', 7, { turns: 1 })),
  );
  const later = host(host(worn.with('rage', host({ turns: 2 })).tick(0.75)).move(0, 1));
  const hero = host(throughJson(HERO));
  return throughJson([
    later.handle(hero),
    later.explain(hero),
    later.expiring(1.5).map(({ label, turns }) => [label, turns]),
    later.without({ slot: 'weapon' }).without({ tag: 'gold' }),
    buildModifiers(RULES, { saved: host(later.toJSON()) }).handle(hero),
  ]);
}
