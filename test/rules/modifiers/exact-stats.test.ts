import fc from 'fast-check';
import Fraction from 'fraction.js';
import { expect, it } from 'vitest';
import { statsOf, wearing } from './buff-support.js';

const times = (amount: number | string) => ({ stats: { attack: { times: amount } } });

it.each([
  [100, [1.15], 115],
  [100, [1 - 0.07], 93],
  [10, ['1 / 3', 3], 10],
  [3, [1 / 3], 1],
  [300, [0.333333333333], 99],
  [1, ['sqrt(2)', 'sqrt(8)'], 4],
  [4_000_000_000_000_001, [1.5], 6_000_000_000_000_001],
  // These outgrow fractions of plain numbers on the way, and come back to a whole answer.
  [7, [...Array(20).fill(1.1), ...Array(20).fill('1 / 1.1')], 7],
  [7, [...Array(20).fill(1.1), ...Array(20).fill('1 / 1.1'), '1 - 10 ^ -30'], 6],
])('takes %d × %j to exactly %d', (attack, amounts, expected) => {
  expect(statsOf(wearing({ attack: {} }, ...amounts.map(times)), { attack }).attack).toBe(expected);
});

it('agrees with exact fractions on long products', () => {
  const thousandths = fc.array(fc.integer({ min: 500, max: 1600 }), { maxLength: 25 });
  fc.assert(
    fc.property(thousandths, fc.nat(1e5), fc.nat(4), (amounts, attack, decimals) => {
      const chain = wearing({ attack: { decimals } }, ...amounts.map((one) => times(one / 1000)));
      const exact = amounts.reduce((value, one) => value.mul(one, 1000), new Fraction(attack));
      expect(statsOf(chain, { attack }).attack).toBe(exact.floor(decimals).valueOf());
    }),
  );
});

const { formula } = fc.letrec<{ formula: string }>((tie) => {
  const inner = tie('formula');
  const sign = fc.constantFrom(...'+ - * * / / < <= > >= == != and or ^'.split(' '));
  const unary = fc.constantFrom('floor', 'ceil', 'round', 'trunc', 'abs', 'sqrt', '-', 'not ');
  return {
    formula: fc.oneof(
      { maxDepth: 4, depthSize: 'large' },
      fc.constantFrom(
        'value',
        'base',
        'x',
        'other',
        'level',
        '0',
        '3',
        '0.1',
        '2.5',
        '0.123456789',
        '99999999.7',
      ),
      fc.tuple(inner, sign, inner).map(([a, op, b]) => `(${a} ${op} ${op === '^' ? 2 : b})`),
      fc
        .tuple(inner, sign, inner)
        .map(([a, op, b]) => `(value * (${a} ${op === '^' ? '-' : op} ${b}))`),
      fc.tuple(unary, inner).map(([name, a]) => `(${name}(${a}))`),
      fc
        .tuple(fc.constantFrom('min', 'max', 'mod'), inner, inner)
        .map(([name, a, b]) => `${name}(${a}, ${b})`),
      fc.tuple(inner, inner, inner).map(([c, a, b]) => `(${c} ? ${a} : ${b})`),
    ),
  };
});

it('gives in handle, which takes short cuts, just what it gives in explain, which takes none', () => {
  const amount = fc.constantFrom(-3, 0, 0.7, 1.07, 1 / 3, Math.PI, 123456.789, 1e-12);
  const answer = (call: () => unknown) => {
    try {
      return call();
    } catch (error) {
      return String(error);
    }
  };
  let answered = 0;
  fc.assert(
    fc.property(
      formula,
      fc.array(amount, { minLength: 1, maxLength: 4 }),
      amount,
      (to, xs, attack) => {
        const stats = {
          attack: { decimals: 3, min: -1e9, max: 1e9, steps: [{ each: 'x', to }] },
          other: { decimals: 2 },
        };
        const chain = answer(() =>
          wearing(stats, ...xs.map((x) => ({ stats: { attack: { x } } }))),
        );
        // The reader refuses a formula that never has an answer.
        fc.pre(typeof chain !== 'string');
        const orc = { name: 'Orc', level: 7, stats: { attack, other: 1.25 } };
        const buffs = chain as ReturnType<typeof wearing>;
        const exact = answer(() => buffs.explain(orc).creature);
        expect(answer(() => buffs.handle(orc))).toEqual(exact);
        if (typeof exact !== 'string') answered += 1;
      },
    ),
    { numRuns: 600 },
  );
  expect(answered).toBeGreaterThan(400);
});
