import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  buildChain,
  CasinoHandler,
  createCharacter,
  createFightResult,
  defaultChain,
  LevelHandler,
  loadedDice,
  seededDice,
  XpBonusChain,
} from '../../../src/rules/index.js';
import { fights, rulebooks } from '../support/arbitraries.js';
import { always, deepFreeze, handler, thrownBy } from '../support/helpers.js';

const [player, fight] = [createCharacter(), createFightResult()];

describe('a chain', () => {
  const links = [
    always('a', 'pass'),
    always('b', 10),
    always('c', 5),
    always('d', 'stop'),
    always('e', 1),
  ];

  it('pays only the first award by default', () => {
    expect(new XpBonusChain(links).handle(player, fight)).toBe(10);
  });

  it('adds awards up in stack mode, and keeps them at a stop', () => {
    expect(new XpBonusChain(links, { mode: 'stack' }).handle(player, fight)).toBe(15);
  });

  it('ends at an award of 0', () => {
    expect(new XpBonusChain([always('a', 0), always('b', 9)]).handle(player, fight)).toBe(0);
  });

  it('pays 0 when it is empty', () => {
    expect(new XpBonusChain([]).explain(player, fight)).toEqual({ xp: 0, steps: [] });
  });

  it('cancels the level-1 bonus when the casino comes first and rolls a 7', () => {
    const chain = defaultChain().reorder(['casino', 'level', 'win-streak']);
    expect(chain.handle(player, fight, loadedDice(3, 4))).toBe(0);
  });

  it('rolls no dice for a handler that is not reached', () => {
    expect(defaultChain().handle(player, fight, loadedDice())).toBe(25);
  });

  it('rolls unpredictable dice when given none', () => {
    const chain = new XpBonusChain([handler('huge', (_, __, dice) => dice.roll(2 ** 32))]);
    const paid = [
      chain.handle(player, fight),
      chain.explain(player, fight).xp,
      chain.handlers[0]!.handle(player, fight),
    ];
    expect(new Set(paid).size).toBeGreaterThan(1);
  });

  it('works on a deep-frozen player and result, alike for equal seeds', () => {
    const frozen = deepFreeze([createCharacter({ level: 2 }), createFightResult()] as const);
    const play = () => defaultChain().explain(...frozen, seededDice('frozen'));
    expect(play().steps[2]!.rolls).toHaveLength(2);
    expect(play()).toEqual(play());
  });

  it('ignores setNext links, and later changes to the list it was made from', () => {
    const first = always('first', 'pass');
    first.setNext(always('linked', 9));
    const list = [first];
    const chain = new XpBonusChain(list);
    list.push(always('late', 9));
    expect(chain.handle(player, fight)).toBe(0);
    expect(Object.isFrozen(chain.handlers)).toBe(true);
  });

  it('walks 20,000 handlers', () => {
    const chain = new XpBonusChain(
      Array.from({ length: 20_000 }, (_, i) => always(`h${i}`, 1)),
      { mode: 'stack' },
    );
    const reversed = chain.reorder(chain.handlers.map(({ id }) => id).reverse());
    expect(chain.handle(player, fight)).toBe(20_000);
    expect(reversed.explain(player, fight).xp).toBe(20_000);
  });

  it('refuses two handlers with one id, a bad mode, and what is not a handler', () => {
    expect(
      () => new XpBonusChain([new CasinoHandler(), new LevelHandler(), new CasinoHandler()]),
    ).toThrow('Handlers 1 and 3 both have the id "casino"');
    expect(() => new XpBonusChain([], { mode: 'all' as never })).toThrow(/mode.*not "all"/);
    expect(() => new XpBonusChain([LevelHandler as never])).toThrow(
      /Link 1 must be .* not a function/,
    );
    expect(() => XpBonusChain.from([] as never)).toThrow(/head must be .* not a list/);
  });

  it('refuses a total beyond the safe whole numbers', () => {
    const huge = [always('a', Number.MAX_SAFE_INTEGER), always('b', 1)];
    expect(() => new XpBonusChain(huge, { mode: 'stack' }).handle(player, fight)).toThrow(
      /stacked XP/,
    );
  });
});

describe('reorder', () => {
  it('gives a new chain in the same mode', () => {
    const chain = new XpBonusChain(defaultChain().handlers, { mode: 'stack' });
    const reordered = chain.reorder(['casino', 'level', 'win-streak']);
    expect(reordered.handlers.map(({ id }) => id)).toEqual(['casino', 'level', 'win-streak']);
    expect(reordered.mode).toBe('stack');
    expect(chain.handlers[0]!.id).toBe('level');
  });

  it.each([
    [['casino'], 'missing "level", "win-streak"'],
    [['casnio', 'level', 'win-streak'], 'unknown "casnio"; missing "casino"'],
    [['casino', 'level', 'win-streak', 'level'], 'repeated "level"'],
  ])('refuses %j', (ids, fault) => {
    expect(() => defaultChain().reorder(ids)).toThrow(`reorder needs every id once: ${fault}.`);
  });
});

describe('explain', () => {
  it('has a step for every handler, with the real figures', () => {
    const chain = defaultChain().reorder(['win-streak', 'casino', 'level']);
    expect(
      chain.explain(player, createFightResult({ winStreak: 2 }), loadedDice(3, 4)).steps,
    ).toEqual([
      { id: 'win-streak', outcome: 'passed', xp: 0, rolls: [], reason: 'Win streak 2, needs 3' },
      {
        id: 'casino',
        outcome: 'stopped',
        xp: 0,
        rolls: [3, 4],
        reason: 'Rolled 3 and 4: a 7 stops the chain',
      },
      {
        id: 'level',
        outcome: 'skipped',
        xp: 0,
        rolls: [],
        reason: 'Not reached: Casino stopped the chain',
      },
    ]);
  });

  it("words a reason for a user's handler that gives none", () => {
    const coin = handler('coin', (_, __, dice) => dice.roll(2) * 10);
    const reasons = (...links: ReturnType<typeof handler>[]) =>
      new XpBonusChain(links)
        .explain(player, fight, loadedDice(2))
        .steps.map(({ reason }) => reason);
    expect(reasons(always('a', 'pass'), coin, always('b', 1))).toEqual([
      'a passed',
      'coin rolled 2 and paid 20 XP',
      'Not reached: coin paid first',
    ]);
    expect(reasons(always('a', 'stop'))).toEqual(['a stopped the chain']);
    expect(coin.describe()).toBe('coin');
  });

  it('agrees with handle and rolls the same dice, on any rulebook', () => {
    fc.assert(
      fc.property(rulebooks(), fights, fc.nat(), (rulebook, battle, seed) => {
        const chain = buildChain(rulebook);
        const [handled, explained] = [seededDice(seed), seededDice(seed)];
        const { xp, steps } = chain.explain(...battle, explained);
        expect(chain.handle(...battle, handled)).toBe(xp);
        expect(explained.state()).toEqual(handled.state());
        expect(steps.reduce((sum, step) => sum + step.xp, 0)).toBe(xp);
        expect(chain.handle(...battle, loadedDice(...steps.flatMap((step) => step.rolls)))).toBe(
          xp,
        );
        for (const { reason } of steps) expect(reason).toMatch(/^[A-Z0-9]/);
      }),
      { numRuns: 300 },
    );
  });
});

describe.each(['handle', 'explain'] as const)('a faulty handler in %s', (method) => {
  it('is named when it throws, and the cause is kept', () => {
    const cause = new Error('no guild');
    const chain = new XpBonusChain([
      handler('guild', () => {
        throw cause;
      }),
    ]);
    const error = thrownBy(() => chain[method](player, fight));
    expect(error.message).toBe('The handler "guild" failed: no guild');
    expect(error.cause).toBe(cause);
  });

  it.each([
    [NaN, 'NaN'],
    [-5, '-5'],
    [2.5, '2.5'],
    [Infinity, 'Infinity'],
    [undefined, 'undefined'],
    ['25', '"25"'],
    [25n, '25n'],
    [{}, 'an object'],
    [Promise.resolve(25), 'a promise'],
  ])('is named when it answers %s', (answer, shown) => {
    const error = thrownBy(() =>
      new XpBonusChain([always('odd', answer as never)])[method](player, fight),
    );
    expect(error.message).toContain(`The handler "odd" answered ${shown}.`);
    expect(error.cause).toBe(answer);
  });
});

it('asks for a reason only in explain, and names a handler whose reason throws', () => {
  const mute = Object.assign(always('mute', 5), {
    reason: () => {
      throw new Error('no words');
    },
  });
  expect(new XpBonusChain([mute]).handle(player, fight)).toBe(5);
  expect(() => new XpBonusChain([mute]).explain(player, fight)).toThrow('"mute" failed: no words');
});
