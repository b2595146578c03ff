import { describe, expect, it } from 'vitest';
import { AddPercent, AddStat, buildModifiers, DoubleAttack } from '../../../src/rules/index.js';
import { ModifierChain, NoBonuses, optionsOf, ScaleStat } from '../../../src/rules/index.js';
import { HERO, RULES, statsOf, wearing } from './buff-support.js';
import { own, turnsOf } from './support.js';

const empty = buildModifiers(RULES);
const attack = (amounts: Record<string, number | string>) => ({ stats: { attack: amounts } });
const idsOf = ({ modifiers }: ModifierChain) => modifiers.map(({ id }) => id);

describe('the usual steps', () => {
  it.each([
    [
      'add the flat amounts before the summed percents',
      [{ percent: 50 }, { add: 90 }, { percent: 50 }],
      200,
    ],
    ['multiply one by one', [{ times: 1.5 }, { times: 2 }, { percent: 10 }], 33],
    ['let the last set win over all else', [{ set: 1 }, { set: 7 }, { add: 5 }], 7],
    ['round down once', [{ percent: 5 }, { times: 2 }], 21],
    ['stop at 0 only at the end', [{ add: -30 }, { add: 25 }], 5],
  ])('%s', (_, amounts, expected) => {
    const chain = wearing({ attack: {} }, ...amounts.map((each) => attack(each as never)));
    expect(statsOf(chain, { attack: 10 })).toEqual({ attack: expected });
  });
});

describe("a stat's own steps", () => {
  it.each([
    ['sum', 60],
    ['highest', 30],
    ['lowest', 10],
    ['first', 20],
    ['each', 203010],
  ])('take %s of 20, 30 and 10', (combine, expected) => {
    const steps = [{ [combine]: 'x', to: 'value * 100 + x' }];
    const chain = wearing({ attack: { steps } }, ...[20, 30, 10].map((x) => attack({ x })));
    expect(statsOf(chain, { attack: 0 }).attack).toBe(expected);
  });

  it('give only the better of +10% and +50% on 200 from gear', () => {
    const steps = [
      { sum: 'add', to: 'value + add' },
      { highest: 'aura', to: 'value * (1 + aura / 100)' },
    ];
    const buffs = [attack({ aura: 10 }), attack({ add: 200 }), attack({ aura: 50 })];
    expect(statsOf(wearing({ attack: { steps } }, ...buffs), { attack: 0 }).attack).toBe(300);
  });

  it('skip an empty pool but not one that sums to 0, and know the base', () => {
    const steps = [{ to: 'value * 2' }, { sum: 'x', to: 'value + base + x' }];
    const after = (...xs: number[]) =>
      statsOf(wearing({ attack: { derived: 1, steps } }, ...xs.map((x) => attack({ x }))), {
        attack: 9,
      });
    expect([after(), after(5, -5)]).toEqual([{ attack: 20 }, { attack: 30 }]);
  });

  it('put value, base and the pool before a fact, but not inside a named value', () => {
    const fact = { kind: 'whole', default: 1000 };
    const chain = buildModifiers({
      version: 1,
      facts: { value: fact, base: fact, add: fact },
      values: { facts: 'value + base + add' },
      stats: { attack: { steps: [{ sum: 'add', to: 'value + base + add + facts' }] } },
      buffs: { ring: attack({ add: 'add / 200' }) },
    });
    expect(statsOf(chain.with('ring'), { attack: 10 }).attack).toBe(3025);
  });
});

describe('a stat that comes from another', () => {
  it('reads its final value, and then has buffs of its own', () => {
    const strong = empty.with({ id: 'giant', stats: { strength: { add: 50 } } });
    expect(statsOf(strong, { strength: 10 })).toEqual({ strength: 20, attack: 40 });
    const angry = strong.with({ id: 'anger', ...attack({ percent: 50 }) });
    expect(statsOf(angry, { strength: 10 }).attack).toBe(60);
    expect(statsOf(angry, { strength: 10, attack: 2 }).attack).toBe(63);
  });

  it('may do so through a value, a table, an amount or a condition', () => {
    const chain = buildModifiers({
      version: 1,
      facts: { c: { kind: 'whole', default: 0 } },
      values: { twice: '2 * c' },
      tables: { rate: { 0: 1, 10: 1.5 } },
      stats: { a: {}, b: { derived: 'rate(twice) * 10' }, c: {} },
      buffs: { x: { when: 'c == 5', stats: { a: { add: 'b' } } }, y: { stats: { c: { add: 4 } } } },
    });
    expect(statsOf(chain.with('x').with('y'), { a: 1, c: 1 })).toEqual({ a: 16, b: 15, c: 5 });
  });

  it('may look a choice up by name, and shows the values that it read', () => {
    const chain = buildModifiers({
      version: 1,
      facts: { stance: { kind: 'choice', of: ['calm', 'wrath'], default: 'calm' } },
      values: { might: 'strength * perPoint', perPoint: 1.5 },
      tables: { rate: { calm: 1, wrath: 2 } },
      stats: {
        attack: { derived: 'might', steps: [{ sum: 'add', to: '(value + add) * rate(stance)' }] },
        strength: {},
      },
      buffs: { flex: { stats: { strength: { add: 2 }, attack: { add: 'perPoint' } } } },
    }).with('flex');
    const monk = { name: 'Monk', stance: 'wrath', stats: { strength: 3 } };
    expect(chain.handle(monk).stats).toEqual({ strength: 5, attack: 18 });
    expect(chain.explain(monk).stats!.attack!.values).toEqual([
      'might 7.5',
      'perPoint 1.5',
      'stance wrath',
    ]);
  });

  it("cannot be put in a circle by a file's buff that meets one written in place", () => {
    const buffs = { might: attack({ add: 'strength' }) };
    const chain = buildModifiers({ version: 1, stats: { attack: {}, strength: {} }, buffs });
    const loop = chain.with({ id: 'loop', when: 'attack > 5', stats: { strength: { add: 1 } } });
    expect(() => loop.with('might')).toThrow('attack → strength → attack');
  });

  it('cannot be put in a circle by a buff written in place', () => {
    expect(() => empty.with({ id: 'loop', stats: { strength: { add: 'attack' } } })).toThrow(
      'attack → strength → attack',
    );
  });
});

describe('a slot', () => {
  const weapons = wearing({ attack: {}, speed: {} });
  const axe = { id: 'axe', slot: 'weapon', stats: { attack: { add: 5 }, speed: { percent: -50 } } };
  const base = { attack: 10, speed: 10 };

  it("holds both of a weapon's stats, and loses both to the next weapon", () => {
    expect(statsOf(weapons.with(axe), base)).toEqual({ attack: 15, speed: 5 });
    expect(
      statsOf(weapons.with(axe).with({ id: 'stick', slot: 'weapon', stats: {} }), base),
    ).toEqual(base);
    expect(statsOf(weapons.with(axe).without({ slot: 'weapon' }), base)).toEqual(base);
  });

  it('holds one copy, unless the buff says how it stacks', () => {
    expect(idsOf(weapons.with(axe).with(axe))).toEqual(['axe']);
    expect(idsOf(weapons.with(axe).with(axe, { slot: 'off-hand' }))).toEqual(['axe', 'axe']);
    const stew = { id: 'stew', slot: 'food', turns: 0.1, stacking: 'extend', stats: {} } as const;
    expect(turnsOf(weapons.with(stew).with(stew, { turns: 0.2 }))).toEqual([0.3]);
  });
});

it('lets five stacks of −10 armour share a timer', () => {
  const sunder = {
    turns: 3,
    maxStacks: 5,
    stacking: 'renew',
    stats: { armour: { add: -10 } },
  } as const;
  let chain = wearing({ armour: {} }, sunder);
  const seen = Array.from({ length: 6 }, () => {
    const { armour } = statsOf(chain, { armour: 100 });
    chain = chain.tick().with('b0');
    return armour;
  });
  expect(seen).toEqual([90, 80, 70, 60, 50, 50]);
});

it('shows a buff among the modifiers, from where another chain can take it', () => {
  const chain = empty.with('maul').with('frost', { turns: 5, label: 'Deep frost' }).tick(1.5);
  expect(chain.modifiers).toMatchObject([
    { id: 'maul', label: 'Maul', turns: undefined, slot: 'weapon' },
    { id: 'frost', label: 'Deep frost', turns: 3.5 },
  ]);
  const [frost] = chain.expiring(4);
  expect(optionsOf(frost!)).toEqual({
    id: 'frost',
    label: 'Deep frost',
    turns: 3.5,
    tags: ['curse'],
  });
  expect(frost!.modify(HERO)).toBe('pass');
  expect(empty.with(frost!).toJSON()).toEqual(chain.without('maul').toJSON());
  expect(() => new ModifierChain(chain.modifiers)).toThrow('buildModifiers');
});

it('keeps its own copy of a buff written in place', () => {
  const ring = { id: 'ring', tags: ['gold'], stats: { attack: { add: 37 } } };
  const chain = empty.with(ring);
  ring.stats.attack.add = 0;
  ring.tags.pop();
  expect(chain.handle(HERO).stats).toMatchObject({ attack: 67 });
  expect(chain.toJSON().modifiers).toMatchObject([{ tags: ['gold'], ...attack({ add: 37 }) }]);
});

describe('modifier classes among buffs', () => {
  it("act on the creature's own values, wherever they stand", () => {
    const chain = empty.with('maul').with(new DoubleAttack()).with(new AddStat('strength', 50));
    expect(statsOf(chain, { attack: 3, strength: 1, speed: 20 }).attack).toBe(6 + 40 + 10);
  });

  it('find 0 where a derived stat has no own value', () => {
    const chain = empty.with(new AddStat('attack', 5)).with(new AddPercent('attack', 50));
    expect(statsOf(chain, { strength: 1 }).attack).toBe(7);
  });

  it('cost no point by their floats', () => {
    const tenths = wearing({ attack: {} }, attack({ times: 30 }));
    const third = own(({ stats }) => ({ attack: stats.attack! / 3 }));
    const chains = [
      tenths.with(new AddStat('attack', 99.1)).with(new AddStat('attack', -100)),
      tenths.with(new ScaleStat('attack', 70)).with(new AddStat('attack', 0.1)),
      tenths.with(third),
    ];
    expect(chains.map((chain) => statsOf(chain, { attack: 1 }).attack)).toEqual([3, 24, 10]);
  });

  it('stop the buffs behind NoBonuses, but not the steps', () => {
    const chain = empty.with('maul').with(new NoBonuses()).with('rage').with('frost');
    expect(statsOf(chain, { strength: 15, speed: 520 })).toEqual({
      strength: 15,
      attack: 40,
      speed: 450,
    });
    const outcomes = chain.explain(HERO).steps.map(({ outcome }) => outcome);
    expect(outcomes).toEqual(['applied', 'stopped', 'skipped', 'skipped']);
  });
});

describe('a creature', () => {
  it('need not have a stat that nothing needs, and keeps those that the file lacks', () => {
    const idle = empty.with({ id: 'idle', when: 'health < 0', stats: { speed: { add: 1 } } });
    expect(statsOf(idle, { strength: 1, luck: 0.5 })).toEqual({
      strength: 1,
      attack: 2,
      luck: 0.5,
    });
    expect(Object.keys(idle.explain({ name: 'Orc', stats: { strength: 1 } }).stats!)).toEqual([
      'attack',
      'strength',
    ]);
  });

  it('gives a fact as a property or as a stat', () => {
    const chain = empty.with('last-stand');
    expect(statsOf(chain, { strength: 1 }).attack).toBe(2);
    expect(statsOf(chain, { strength: 1 }, { health: 29 }).attack).toBe(4);
    expect(statsOf(chain, { strength: 1, health: 29 }).attack).toBe(4);
  });

  it.each([
    [empty, { speed: 1 }, {}, /"attack".*"Orc" has no stat "strength". Its stats: speed\.$/],
    [empty.with('maul'), { strength: 1 }, {}, /"Orc" has no stat "speed"/],
    [empty.with('frost'), HERO.stats, {}, /"speed".*"frost".*level/],
    [empty.with('last-stand'), HERO.stats, { health: 'low' }, /"last-stand".*"health" must be/],
    [empty, { strength: NaN }, {}, /"strength" must be a number/],
    [
      wearing({ attack: {} }, attack({ add: '1 / level' }), attack({ add: '1 / (level - 1)' })),
      { attack: 1 },
      { level: 1 },
      /"b1".*divides by 0/,
    ],
    [wearing({ attack: {} }, attack({ times: 1e9 })), { attack: 1e9 }, {}, /"attack" became/],
  ])('is refused with the cause, in case %#', (chain, stats, more, message) => {
    expect(() => statsOf(chain, stats, more)).toThrow(message);
    expect(() => chain.explain({ name: 'Orc', stats, ...more })).toThrow(message);
  });
});

it("explains each stat's steps, and which buffs fed them", () => {
  const mud = { id: 'mud', stats: { speed: { slow: 10 } } };
  const chain = empty.with('last-stand').with(mud).with('frost').with('rage');
  const { creature, steps, stats } = chain.explain({
    ...HERO,
    stats: { strength: 25, speed: 301 },
  });
  expect(creature.stats).toEqual({ strength: 20, attack: 44, speed: 225 });
  expect(steps.map(({ outcome }) => outcome)).toEqual(['passed', 'applied', 'applied', 'applied']);
  expect(stats!.attack).toMatchObject({ own: 0, derived: 40, base: 40, value: 44 });
  expect(stats!.speed).toEqual({
    own: 301,
    base: 301,
    steps: [
      {
        pool: 'add',
        combine: 'sum',
        to: 'value + add',
        outcome: 'skipped',
        before: 301,
        after: 301,
        buffs: [],
      },
      {
        ...{ pool: 'slow', combine: 'highest', to: 'value × (1 - slow / 100)', outcome: 'applied' },
        ...{ amount: 25, before: 301, after: 225.75 },
        buffs: [
          { id: 'mud', label: 'mud', index: 1, amount: 10, used: false },
          { id: 'frost', label: 'frost', index: 2, amount: 25, used: true },
        ],
      },
      {
        to: RULES.stats.speed.steps[2]!.to,
        outcome: 'applied',
        before: 225.75,
        after: 225.75,
        buffs: [],
      },
    ],
    unrounded: 225.75,
    value: 225,
    values: ['level 5'],
  });
});

it.each<[unknown[], string]>([
  [['rgae'], 'Did you mean "rage"?'],
  [['constructor'], 'Unknown buff "constructor"'],
  [[{ id: 'ring', stats: { atack: {} } }], 'Did you mean "attack"?'],
  [['rage', 5], 'such as { turns: 5 }'],
  [['rage', 'maul'], 'such as { turns: 5 }'],
  [['rage', new DoubleAttack()], '.with(a).with(b)'],
  [['rage', { id: 'ring', stats: {} }], 'has no "id", "stats"'],
  [
    [
      { id: 'a', stats: {} },
      { id: 'b', stats: {} },
    ],
    'has no "id", "stats"',
  ],
  [['rage', { turn: 5 }], 'has no "turn"'],
  [['rage', { turns: 0 }], 'turns must be a number above 0'],
  [['rage', { slot: '' }], 'slot must be text'],
  [[7], 'not 7'],
  [[{ stats: {} }], "A buff's id must be text"],
  [[{ id: 'ring' }], 'stats must be an object'],
  [[{ id: 'ring', stats: { attack: 5 } }], 'such as { add: 5 }'],
  [[{ id: 'ring', stats: { atack: { add: 5 } } }], 'Did you mean "attack"?'],
  [[{ id: 'ring', stats: { speed: { percent: 5 } } }], 'Unknown pool "percent"'],
  [[{ id: 'ring', ...attack({ add: NaN }) }], 'attack.add must be a number'],
  [[{ id: 'ring', stats: { attack: { add: undefined } } }], 'attack.add must be a number'],
  [[{ id: 'ring', ...attack({ add: 'roll(6)' }) }], 'dice'],
  [[{ id: 'ring', when: 'helth < 5', stats: {} }], 'Did you mean "health"?'],
])('refuses with(...%j), saying %s', (given, message) => {
  expect(() => empty.with(...(given as [string]))).toThrow(message);
});
