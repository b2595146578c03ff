import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { restoreDice, seededDice } from '../../../src/rules/index.js';
import { fixture, rolls, throughJson } from '../support/helpers.js';

function chiSquared(cells: number[], cellCount: number) {
  const counts = new Array<number>(cellCount).fill(0);
  for (const cell of cells) counts[cell]! += 1;
  const expected = cells.length / cellCount;
  return counts.reduce((sum, count) => sum + (count - expected) ** 2 / expected, 0);
}

describe('seeded dice', () => {
  it('give the faces that every release has given', () => {
    expect(rolls(seededDice('seven'), 12)).toEqual([3, 1, 2, 3, 6, 5, 4, 6, 5, 2, 3, 6]);
    expect(rolls(seededDice(42), 6, 100)).toEqual([9, 6, 85, 19, 83, 47]);
    expect(rolls(seededDice('seven').fork('battle 1'), 6, 20)).toEqual([10, 17, 13, 14, 9, 9]);
    expect(rolls(seededDice('Ł'), 3, 3e9)).toEqual([1884329564, 290354645, 462877045]);
  });

  it('take 42 and "42" as one seed', () => {
    expect(rolls(seededDice(42), 20)).toEqual(rolls(seededDice('42'), 20));
  });

  it('differ for seeds that repeat one another or share a low byte', () => {
    const seeds = ['1', '11', '111', 'ab', 'abab', 'A', 'Ł', '', ' '];
    expect(new Set(seeds.map((seed) => rolls(seededDice(seed), 20).join())).size).toBe(
      seeds.length,
    );
  });

  it.each([
    ['seeds', (n: number) => seededDice(`battle ${n}`)],
    ['bare numbers', (n: number) => seededDice(n)],
    ['fork labels', (n: number) => seededDice('run').fork(`battle ${n}`)],
  ])('show no pattern in the first rolls of counted %s', (_, diceFor) => {
    const firsts = Array.from({ length: 5001 }, (_, n) => diceFor(n).roll(10) - 1);
    const neighbours = firsts.slice(1).map((face, n) => face * 10 + firsts[n]!);
    // 99 degrees of freedom: chance passes 149 once in a thousand.
    expect(chiSquared(neighbours, 100)).toBeLessThan(149);
  });

  it('favour no face, even of a die that does not divide 2³²', () => {
    const thirds = rolls(seededDice('fair'), 9000, 3 * 2 ** 30).map((face) => face % 3);
    expect(chiSquared(thirds, 3)).toBeLessThan(14);
  });

  it('stay within 1 to sides', () => {
    fc.assert(
      fc.property(fc.string(), fc.integer({ min: 1, max: 2 ** 32 }), (seed, sides) =>
        rolls(seededDice(seed), 20, sides).every(
          (face) => Number.isInteger(face) && face >= 1 && face <= sides,
        ),
      ),
    );
  });

  it.each([undefined, null, NaN, Infinity, {}])('refuse the seed or label %s', (seed) => {
    expect(() => seededDice(seed as never)).toThrow(/A seed must be text or a finite number/);
    expect(() => seededDice(1).fork(seed as never)).toThrow(/A fork label must be/);
  });

  it.each([0, -1, 2.5, NaN, 2 ** 32 + 1, '6'])('refuse a die of %s sides', (sides) => {
    expect(() => seededDice(1).roll(sides as number)).toThrow(
      /sides must be a whole number from 1/,
    );
  });
});

describe('a fork', () => {
  it('is fixed by seed and label alone, and rolls nothing', () => {
    const [used, fresh] = [seededDice('run'), seededDice('run')];
    const first = used.roll(1000);
    expect(rolls(used.fork('loot'), 10)).toEqual(rolls(fresh.fork('loot'), 10));
    expect(fresh.roll(1000)).toBe(first);
  });

  it('differs from every other way to split the same text', () => {
    const a = seededDice('a');
    const streams = [
      a,
      a.fork(''),
      a.fork('bc'),
      a.fork('b').fork('c'),
      a.fork('b","c'),
      seededDice('abc'),
    ];
    expect(new Set(streams.map((dice) => rolls(dice, 20).join())).size).toBe(streams.length);
  });
});

describe('a dice state', () => {
  it('goes on from the same point after JSON, forks included', () => {
    fc.assert(
      fc.property(fc.string({ unit: 'binary' }), fc.nat(20), (seed, used) => {
        const dice = seededDice(seed).fork('a');
        rolls(dice, used);
        const restored = restoreDice(throughJson(dice.state()));
        expect(rolls(restored, 5, 1e9)).toEqual(rolls(dice, 5, 1e9));
        expect(restored.fork('b').roll(1e9)).toBe(dice.fork('b').roll(1e9));
      }),
    );
  });

  it('of version 1 opens', () => {
    const dice = restoreDice(JSON.parse(fixture('dice-state-v1.json')));
    expect(rolls(dice, 6, 100)).toEqual([18, 22, 97, 6, 12, 30]);
    expect(rolls(dice.fork('loot'), 4, 100)).toEqual([32, 20, 7, 40]);
  });

  const good = seededDice('a').state();
  const top = 2 ** 32 - 1;
  it.each([
    [null, /must be an object, not null/],
    [{}, /must have version 1, not undefined/],
    [{ ...good, version: 0 }, /must have version 1, not 0/],
    [{ ...good, version: 2 }, /newer release/],
    [{ ...good, path: null }, /"path"/],
    [{ ...good, path: [] }, /"path"/],
    [{ ...good, path: ['a', null] }, /"path"/],
    [{ ...good, alea: null }, /four whole numbers/],
    [{ ...good, alea: [1, 2, 3] }, /four whole numbers/],
    [{ ...good, alea: [1, null, 3, 4] }, /alea\[1\].*not null/],
    [{ ...good, alea: [2_091_639, 2, 3, 4] }, /alea\[0\]/],
    [{ ...good, alea: [1, 2, 3, top + 1] }, /alea\[3\]/],
    [{ ...good, alea: [0, 0, 0, 0] }, /one face for ever/],
    [{ ...good, alea: [2_091_638, top, top, top] }, /one face for ever/],
  ])('is refused when it is %j', (state, message) => {
    expect(() => restoreDice(state as never)).toThrow(message);
  });

  it('may hold a zero or a full word', () => {
    const state = { ...good, alea: [0, top, 0, 5] } as const;
    expect(restoreDice(state).state()).toEqual(state);
  });
});
