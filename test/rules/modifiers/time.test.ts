import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { AddStat, ModifierChain, type AnyModifierOptions } from '../../../src/rules/index.js';
import { throughJson } from '../support/helpers.js';
import { attackOf, chainOf, turnsOf } from './support.js';

const potion = (turns?: number, options: AnyModifierOptions = {}) =>
  new AddStat('attack', 5, { turns, ...options });

/** How many ticks it lasts, going round the list of their lengths. */
function ticksOf(chain: ModifierChain, lengths: number[]) {
  let ticks = 0;
  while (chain.expiring(Number.MAX_SAFE_INTEGER).length > 0) {
    chain = chain.tick(lengths[ticks++ % lengths.length]);
  }
  return ticks;
}

describe('tick', () => {
  it.each([
    [10, 4, 6],
    [2.5, 1, 1.5],
    [0.4, 0.1, 0.3],
    [2.5, 2.4, 0.1],
    [3, 0, 3],
    [1.000001, 1, 0.000001],
    [1e12 + 1, 1e12, 1],
  ])('on %d turns, for %d, leaves %d', (turns, elapsed, left) => {
    expect(turnsOf(chainOf(potion(turns)).tick(elapsed))).toEqual([left]);
  });

  it('removes what runs out during it, and keeps what is permanent', () => {
    expect(turnsOf(chainOf(potion(0.5), potion(3600), potion()).tick(3600))).toEqual([undefined]);
  });

  it.each([
    [10, [1 / 60], 600],
    [600, [1 / 60], 36_000],
    [0.3, [0.1], 3],
    [10_000, [1000 / 60], 600],
    [10.001, [1 / 60], 601],
    [60, [1 / 60, 1 / 30], 2400],
    [50, [0.016, 0.017, 0.017], 3000],
  ])('ends %d turns in ticks of %j after exactly %d', (turns, lengths, ticks) => {
    expect(ticksOf(chainOf(potion(turns)), lengths)).toBe(ticks);
  });

  it('adds no frame and takes none, at any rate', () => {
    const tenths = fc.integer({ min: 1, max: 30 });
    fc.assert(
      fc.property(tenths, fc.integer({ min: 1, max: 240 }), (time, rate) => {
        expect(ticksOf(chainOf(potion(time / 10)), [1 / rate])).toBe(Math.ceil((time * rate) / 10));
      }),
    );
  });

  it.each([-1, NaN, Infinity, '1', null])('refuses %s, as expiring does', (elapsed) => {
    expect(() => chainOf().tick(elapsed as never)).toThrow('The elapsed time must be');
    expect(() => chainOf().expiring(elapsed as never)).toThrow('The elapsed time must be');
  });
});

it('says what is about to wear off, and changes nothing', () => {
  const chain = chainOf(potion(0.3, { id: 'shield' }), potion(1), potion()).tick(0.2);
  expect(chain.expiring(0.05)).toEqual([]);
  expect(chain.expiring(0.1)).toMatchObject([{ id: 'shield', turns: 0.1 }]);
  expect(chain.expiring()).toEqual(chain.modifiers.slice(0, 2));
});

describe("stacking: 'renew'", () => {
  it('lets five stacks of −10 share a timer of 3 turns', () => {
    const sunder = new AddStat('attack', -10, { turns: 3, maxStacks: 5, stacking: 'renew' });
    let chain = chainOf();
    const seen = Array.from({ length: 9 }, (_, turn) => {
      chain = turn < 6 ? chain.tick().with(sunder) : chain.tick();
      return attackOf(100, chain);
    });
    expect(seen).toEqual([90, 80, 70, 60, 50, 50, 50, 50, 100]);
  });

  it('gives every copy the newest turns, shorter ones too, and leaves the others alone', () => {
    const copy = (turns?: number) => potion(turns, { id: 'a', maxStacks: 3, stacking: 'renew' });
    expect(turnsOf(chainOf(copy(), potion(9), copy(2)))).toEqual([2, 9, 2]);
  });
});

it.each<AnyModifierOptions>([{ turns: 2.5 }, { stacking: 'renew' }])(
  'saves %j as version 3, which an older release says is newer',
  (options) => {
    const chain = chainOf(potion(1, options));
    expect(chain.toJSON().version).toBe(3);
    expect(ModifierChain.fromJSON(throughJson(chain))).toEqual(chain);
  },
);

it('tells how to tick from an event, whose argument is no time', () => {
  const chain = new ModifierChain([new AddStat('attack', 1, { turns: 2 })]);
  expect(() => chain.tick({ type: 'turn' } as never)).toThrow('write () => chain.tick()');
});
