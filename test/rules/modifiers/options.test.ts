import { describe, expect, it } from 'vitest';
import { AddPercent, AddStat, DoubleAttack, ModifierChain } from '../../../src/rules/index.js';
import { NoBonuses, optionsOf, type ModifierOptions } from '../../../src/rules/index.js';
import { attackByTurn, attackOf, chainOf, idsOf, own, turnsOf } from './support.js';

const add = (amount: number, options?: ModifierOptions) => new AddStat('attack', amount, options);
const orc = { name: 'Orc', stats: { attack: 100, defence: 10 } };

describe('tags', () => {
  it('let a cleanse remove all the curses, and nothing else', () => {
    const chain = chainOf(
      add(-1, { id: 'a', tags: ['curse', 'magic'], turns: 3 }),
      add(1, { id: 'curse' }),
      own(() => 'pass', { id: 'b', tags: ['curse'] }),
    ).tick();
    const without = ['curse', 'magic', 'none'].map((tag) => idsOf(chain.without({ tag })));
    expect(without).toEqual(['curse', 'curseb', 'acurseb']);
  });
});

describe('priority', () => {
  const at = (id: string, priority?: number) => add(1, { id, priority, maxStacks: 1 });

  it('puts a flat bonus before a multiplier, whenever it arrives', () => {
    expect(attackOf(10, chainOf(new DoubleAttack()).with(add(5, { priority: -1 })))).toBe(30);
    expect(idsOf(chainOf(at('a', 1), at('b'), at('c', -0.5), at('d'), at('e', 1)))).toBe('cbdae');
  });

  it('gives way to move, and then a newcomer follows all that are not higher', () => {
    const moved = chainOf(at('a', -1), at('b', 1)).move(1, 0);
    const loaded = ModifierChain.fromJSON(moved.toJSON());
    expect([moved, moved.tick(), loaded, moved.with(at('c'))].map(idsOf)).toEqual([
      'ba',
      'ba',
      'ba',
      'bac',
    ]);
  });

  it('keeps a recast in its place, unless its priority is another', () => {
    const chain = chainOf(at('a'), at('b'));
    expect([chain.with(at('a')), chain.with(at('a', 1))].map(idsOf)).toEqual(['ab', 'ba']);
  });
});

describe('exclusive buffs', () => {
  const aura = (amount: number, turns?: number) => add(amount, { exclusive: 'aura', turns });
  const outcomes = (chain: ModifierChain) => chain.explain(orc).steps.map(({ outcome }) => outcome);

  it('let the weaker one wait, still ticking, until the stronger runs out', () => {
    const chain = chainOf(aura(50, 2), aura(10, 5));
    expect(attackByTurn(100, chain, 6)).toEqual([150, 150, 110, 110, 110, 100]);
    expect(chain.move(1, 0).explain(orc).steps).toMatchObject([
      { outcome: 'waiting', waitsFor: 1, after: { attack: 100 } },
      { outcome: 'applied', after: { attack: 150 } },
    ]);
  });

  it('are weighed on the base creature, up or down, over all its stats', () => {
    const mixed = chainOf(add(900), aura(20), new AddPercent('attack', 50, { exclusive: 'aura' }));
    expect([attackOf(10, mixed), attackOf(100, mixed)]).toEqual([930, 1050]);
    expect(attackOf(100, chainOf(aura(-10), aura(-30), aura(20)))).toBe(70);
    const both = own(() => ({ attack: 106, defence: 4 }), { exclusive: 'aura' });
    expect(outcomes(chainOf(aura(11), both))).toEqual(['waiting', 'applied']);
  });

  it('give a tie to the earlier, dust or no dust', () => {
    expect(outcomes(chainOf(aura(5), aura(-5)))).toEqual(['applied', 'waiting']);
    const dusty = new ModifierChain([aura(-0.2), aura(0.2)], {
      stats: { attack: { decimals: 1 } },
    });
    expect(attackOf(0.7, dusty.move(1, 0))).toBe(0.9);
    expect(attackOf(0.7, dusty)).toBe(0.5);
  });

  it('do not compete across names, and are skipped behind a curse like any other', () => {
    const chain = chainOf(aura(1), add(2, { exclusive: 'food' }), new NoBonuses(), aura(0));
    expect(outcomes(chain)).toEqual(['applied', 'applied', 'stopped', 'skipped']);
  });
});

describe('a recast', () => {
  it.each([
    ['replace', 10, 2, 2],
    ['refresh', 10, 2, 10],
    ['refresh', 2, 10, 10],
    ['refresh', undefined, 1, undefined],
    ['extend', 10, 2, 12],
    ['extend', 2, undefined, undefined],
  ] as const)('with %s, on %s turns, for %s, lasts %s', (stacking, left, turns, expected) => {
    const chain = chainOf(add(5, { turns: left })).with(add(5, { turns, stacking }));
    expect(turnsOf(chain)).toEqual([expected]);
  });

  it('works on the turns left of the copy closest to running out, and brings its own effect', () => {
    const rage = (amount: number, turns: number) =>
      add(amount, { id: 'rage', turns, maxStacks: 2, stacking: 'extend' });
    const chain = chainOf(rage(1, 9), rage(1, 3)).tick().with(rage(5, 4));
    expect([turnsOf(chain), attackOf(0, chain)]).toEqual([[8, 6], 6]);
  });
});

describe('on the default id', () => {
  const potion = (amount: number, label?: string) => add(amount, { label, turns: 1, maxStacks: 1 });

  it.each(['Sword', undefined])('a potion does not replace a sword labelled %s', (label) => {
    const chain = chainOf(add(5, { label })).with(potion(2));
    expect(attackByTurn(10, chain, 2)).toEqual([17, 15]);
    expect(attackOf(10, chain.with(potion(2)))).toBe(17);
    expect(attackOf(10, ModifierChain.fromJSON(chain.toJSON()))).toBe(17);
  });

  it('a stronger cast replaces a weaker, but not another potion', () => {
    expect(attackOf(10, chainOf(potion(2), potion(3)))).toBe(13);
    expect(attackOf(10, chainOf(potion(2, 'Tonic'), potion(3, 'Tonic')))).toBe(13);
    expect(attackOf(10, chainOf(potion(2, 'Tonic'), potion(3, 'Elixir')))).toBe(15);
  });
});

describe('optionsOf', () => {
  it('gives what a modifier was given, with the turns that it has left', () => {
    const options = {
      id: 'a',
      label: 'A',
      tags: ['x'],
      priority: 2,
      exclusive: 'y',
      stacking: 'extend',
    } as const;
    const [ticked] = chainOf(add(1, { ...options, turns: 3 })).tick().modifiers;
    expect(optionsOf(ticked!)).toEqual({ ...options, turns: 2 });
    expect(optionsOf(chainOf(ticked!).tick().modifiers[0]!)).toEqual({ ...options, turns: 1 });
  });
});

it.each<[() => unknown, string]>([
  [() => add(1, { tags: 'curse' as never }), 'tags must be a list'],
  [() => add(1, { tags: [''] }), 'A tag must be text'],
  [() => add(1, { priority: NaN }), 'priority must be a number'],
  [() => add(1, { exclusive: true as never }), 'exclusive must be text'],
  [() => add(1, { stacking: 'reset' as never }), '"refresh", "extend", "renew", not "reset"'],
  [() => chainOf().without({ tag: '' }), 'The tag must be text'],
  [() => chainOf().without({ tags: ['curse'] } as never), '{ tag }'],
])('refuses the wrong option %#, saying "$1"', (call, message) => {
  expect(call).toThrow(message);
});

it.each([{ priority: 'high' }, { stacking: true }, { tags: 'red' }, { exclusive: 1 }])(
  "leaves %j to a game's own class, and keeps the options beside it",
  (theirs) => {
    const modifier = own(() => ({ attack: 7 }), { ...(theirs as object), turns: 2 });
    expect(attackOf(1, chainOf(modifier, modifier))).toBe(7);
    expect(chainOf(modifier, modifier).toJSON().version).toBe(1);
    expect(turnsOf(chainOf(modifier, modifier))).toEqual([2, 2]);
  },
);

it('lets no exclusive modifier wait for one that a curse keeps from running', () => {
  const aura = (amount: number) => new AddStat('attack', amount, { exclusive: 'aura' });
  expect(attackOf(100, chainOf(aura(10), new NoBonuses(), aura(50)))).toBe(110);

  const curse = own(() => 'stop');
  const { creature, steps } = chainOf(aura(10), aura(20), curse, aura(50)).explain({
    name: 'Orc',
    stats: { attack: 100 },
  });
  expect(creature.stats.attack).toBe(120);
  expect(steps.map(({ outcome }) => outcome)).toEqual(['waiting', 'applied', 'stopped', 'skipped']);
  expect(steps[0]!.waitsFor).toBe(1);
});
