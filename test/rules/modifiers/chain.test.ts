import { describe, expect, it } from 'vitest';
import {
  AddStat,
  CapStat,
  CreatureModifier,
  DoubleAttack,
  DoubleDefence,
  ModifierChain,
  NoBonuses,
  ScaleStat,
} from '../../../src/rules/index.js';
import { deepFreeze, thrownBy } from '../support/helpers.js';
import { attackOf, chainOf, turnsOf } from './support.js';

const own = (modify: () => unknown) =>
  new (class extends CreatureModifier {
    modify = modify as () => 'stop';
  })('own');

describe('modifiers', () => {
  it('make a 1/1 goblin 2/2, and leave the original untouched', () => {
    const goblin = deepFreeze({ name: 'Goblin', home: 'cave', stats: { attack: 1, defence: 1 } });
    expect(chainOf(new DoubleAttack()).with(new DoubleDefence()).handle(goblin)).toEqual({
      ...goblin,
      stats: { attack: 2, defence: 2 },
    });
  });

  it('scale in whole numbers, rounding down at once', () => {
    expect(attackOf(100, chainOf(new ScaleStat('attack', 115)))).toBe(115);
    expect(attackOf(3, chainOf(new ScaleStat('attack', 50), new DoubleAttack()))).toBe(2);
  });

  it('apply in order', () => {
    const chain = chainOf(new AddStat('attack', 5), new DoubleAttack());
    expect([attackOf(10, chain), attackOf(10, chain.move(1, 0))]).toEqual([30, 25]);
  });

  it('never take a stat below 0', () => {
    expect(attackOf(3, chainOf(new AddStat('attack', -5), new AddStat('attack', 1)))).toBe(1);
  });

  it('leave no dent when a capped buff runs out', () => {
    const chain = chainOf(new AddStat('attack', 2, { turns: 1 }), new CapStat('attack', 20));
    expect([attackOf(20, chain), attackOf(20, chain.tick()), attackOf(5, chain)]).toEqual([
      20, 20, 7,
    ]);
  });

  it('do nothing behind a curse, and explain each step', () => {
    const chain = chainOf(new AddStat('attack', 5), new NoBonuses(), new DoubleAttack());
    expect(chain.explain({ name: 'Orc', stats: { attack: 1 } })).toEqual({
      creature: { name: 'Orc', stats: { attack: 6 } },
      steps: [
        {
          id: 'add-attack',
          label: '+5 attack',
          outcome: 'applied',
          before: { attack: 1 },
          after: { attack: 6 },
        },
        {
          id: 'no-bonuses',
          label: 'No bonuses',
          outcome: 'stopped',
          before: { attack: 6 },
          after: { attack: 6 },
        },
        {
          id: 'double-attack',
          label: 'Double attack',
          outcome: 'skipped',
          before: { attack: 6 },
          after: { attack: 6 },
        },
      ],
    });
  });

  it.each(['mana', 'constructor', '__proto__', 'fire resistance'])(
    'work on a stat called %s',
    (stat) => {
      const chain = chainOf(new AddStat(stat, 2));
      expect(Object.entries(chain.handle({ name: 'Orc', stats: { [stat]: 1 } }).stats)).toEqual([
        [stat, 3],
      ]);
      expect(() => attackOf(1, chain)).toThrow(`"Orc" has no stat "${stat}". Its stats: attack.`);
    },
  );

  it('leave alone a fractional stat that they do not change', () => {
    const stats = { attack: 1, crit: 0.5 };
    expect(
      chainOf(own(() => ({ ...stats, attack: 4 }))).handle({ name: 'Orc', stats }).stats,
    ).toEqual({ attack: 4, crit: 0.5 });
  });

  it.each([
    [
      new DoubleAttack(),
      2 ** 52,
      /"double-attack" failed: The stat "attack" became 9007199254740992/,
    ],
    [new DoubleAttack(), 1.5, /The stat "attack" must be a whole number/],
    [own(() => ({ attack: NaN })), 1, /"attack" became NaN/],
    [own(() => ({ atack: 2 })), 1, /no stat "atack"/],
    [own(() => ({ atack: undefined })), 1, /no stat "atack"/],
    [own(() => undefined), 1, /"own" failed: modify\(\) must return .* not undefined/],
    [own(() => Promise.resolve({})), 1, /not a promise/],
  ])('name the modifier and the stat when they go wrong (%#)', (modifier, attack, message) => {
    const error = thrownBy(() => attackOf(attack, chainOf(modifier)));
    expect(error.message).toMatch(message);
    expect(error.cause).toBeInstanceOf(Error);
  });

  it.each([
    [() => new AddStat('attack', NaN), /amount must be/],
    [() => new AddStat('', 1), /stat must be/],
    [() => new ScaleStat('attack', 1.15), /percent must be/],
    [() => new CapStat('attack', -1), /max must be/],
    [() => new DoubleAttack({ turns: 0 }), /turns must be/],
    [() => new DoubleAttack({ maxStacks: 0 }), /maxStacks must be/],
    [() => chainOf(DoubleAttack as never), /takes CreatureModifiers, not a function/],
    [() => chainOf(new DoubleAttack()).move(1, 0), /from must be a whole number from 0 to 0/],
    [() => chainOf(new DoubleAttack()).move(0, 1), /to must be/],
    [() => chainOf().move(0, 0), /empty chain/],
  ])('refuse bad arguments (%#)', (make, message) => {
    expect(make).toThrow(message);
  });

  it('are moved by index, and removed by id with all their copies', () => {
    const chain = chainOf(...['a', 'b', 'c', 'a'].map((id) => new DoubleAttack({ id })));
    const ids = ({ modifiers }: ModifierChain) => modifiers.map(({ id }) => id).join('');
    expect([chain.move(0, 2), chain.without('a'), chain.without('gone'), chain].map(ids)).toEqual([
      'bcaa',
      'bc',
      'abca',
      'abca',
    ]);
  });
});

describe('a timed buff', () => {
  it('of two turns boosts exactly two actions', () => {
    const first = new ModifierChain().with(new DoubleAttack({ turns: 2 }));
    const turns = [first, first.tick(), first.tick().tick()];
    expect(turns.map((chain) => attackOf(10, chain))).toEqual([20, 20, 10]);
    expect(turns.map((chain) => chain.modifiers[0]?.turns)).toEqual([2, 1, undefined]);
    expect(turns[1]!.modifiers[0]).toBeInstanceOf(DoubleAttack);
  });

  it('on maximum health leaves the base to return to', () => {
    const hero = { name: 'Hero', health: 10, stats: { maxHealth: 100 } };
    const chain = chainOf(new AddStat('maxHealth', 20, { turns: 1 }));
    expect(chain.handle(hero)).toMatchObject({ health: 10, stats: { maxHealth: 120 } });
    expect(chain.tick().handle(hero)).toMatchObject({ health: 10, stats: { maxHealth: 100 } });
  });
});

describe('stacks', () => {
  const rage = (turns: number | undefined, maxStacks?: number) =>
    new AddStat('attack', 1, { id: 'rage', turns, maxStacks });

  it('have no limit by default', () => {
    expect(attackOf(0, chainOf(rage(1), rage(1), rage(1)))).toBe(3);
  });

  it('at the limit replace the copy that is closest to running out, in its place', () => {
    const chain = chainOf(
      rage(undefined, 3),
      rage(2, 3),
      rage(4, 3),
      new DoubleAttack({ turns: 1 }),
    );
    expect(turnsOf(chain.with(rage(9, 3)))).toEqual([undefined, 9, 4, 1]);
  });

  it('keep to the lowest limit when copies disagree', () => {
    expect(turnsOf(chainOf(rage(3), rage(1), rage(2)).with(rage(9, 2)))).toEqual([3, 9]);
    expect(turnsOf(chainOf(rage(3, 1)).with(rage(9)))).toEqual([9]);
  });
});

it.each([
  [112.5, 200, 225],
  [112.5, 100, 112],
  [8.2, 1500, 123],
])('scales by %d percent, from %d to %d', (percent, base, scaled) => {
  expect(attackOf(base, chainOf(new ScaleStat('attack', percent)))).toBe(scaled);
});

it.each([
  [() => chainOf().with(new DoubleAttack(), new DoubleAttack()), '.with(a).with(b)'],
  [() => chainOf().with(new DoubleAttack(), { turns: 2 }), 'go to its constructor'],
  [() => chainOf().with('rage'), 'buildModifiers'],
  [() => chainOf().with({ id: 'ring', stats: {} }), 'buildModifiers'],
  [() => chainOf().handle({ attack: 1 } as never), 'This one has no stats'],
  [() => chainOf().explain(undefined as never), 'needs a creature'],
  [() => new ScaleStat('attack', 1.15), 'for ×1.15, write 115'],
])('names the mistake in call %#: $1', (call, message) => {
  expect(call).toThrow(message);
});
