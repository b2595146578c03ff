import fc from 'fast-check';
import Fraction from 'fraction.js';
import { expect, it } from 'vitest';
import { buildModifiers } from '../../../src/rules/index.js';
import { COMBINES } from '../../../src/rules/modifiers/buffs/definitions.js';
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

const RUNS = 500;
const NAMES = ['other', 'level', 'luck', 'third', 'root', 'rate(mood)', "(mood == 'calm')"];
const NUMBERS = ['0', '3', '0.1', '2.5', '1e-7', '0.123456789', '99999999.7'];

const formulaOf = (...own: string[]) =>
  fc.letrec<{ formula: string }>((tie) => {
    const inner = tie('formula');
    const sign = fc.constantFrom(...'+ + - * * * / / < <= > >= == != and or'.split(' '));
    const unary = fc.constantFrom(...'floor ceil round trunc abs sqrt band - not'.split(' '));
    const binary = fc.constantFrom('min', 'max', 'mod');
    return {
      formula: fc.oneof(
        { maxDepth: 3, depthSize: 'large' },
        fc.constantFrom(...own, ...own, ...NAMES, ...NUMBERS),
        {
          weight: 4,
          arbitrary: fc.tuple(inner, sign, inner).map((parts) => `(${parts.join(' ')})`),
        },
        { weight: 2, arbitrary: fc.tuple(unary, inner).map(([name, a]) => `(${name}(${a}))`) },
        fc.tuple(binary, inner, inner).map(([name, a, b]) => `${name}(${a}, ${b})`),
        inner.chain((a) => fc.constantFrom(`(${a} ^ 2)`, `clamp(${a}, 0.5, 9)`, `round(${a}, 2)`)),
        fc.tuple(inner, inner, inner).map(([c, a, b]) => `(${c} ? ${a} : ${b})`),
      ),
    };
  }).formula;

const answer = <Value>(call: () => Value) => {
  try {
    return call();
  } catch (error) {
    return String(error);
  }
};

it('gives in handle, which takes short cuts, just what it gives in explain, which takes none', () => {
  const number = fc.constantFrom(-3, 0, 0.7, 1.07, 1 / 3, 12, Math.PI, 123456.789, 1e-12);
  const amount = fc.oneof({ weight: 3, arbitrary: number }, formulaOf());
  const step = fc
    .tuple(
      fc.constantFrom(...COMBINES),
      fc.constantFrom('', 'value *', 'value +'),
      formulaOf('value', 'base', 'x'),
    )
    .map(([way, start, rest]) => ({ [way]: 'x', to: `${start} ${rest}` }));
  const attack = fc.record({
    decimals: fc.nat(4),
    min: fc.constant(-1e9),
    derived: fc.option(amount, { nil: undefined, freq: 2 }),
    steps: fc.array(step, { minLength: 1, maxLength: 2 }),
  });
  const buff = fc.record({
    when: fc.oneof({ weight: 3, arbitrary: fc.constant(undefined) }, formulaOf()),
    stats: amount.map((x) => ({ attack: { x } })),
  });
  const buffs = fc.array(buff, { minLength: 1, maxLength: 4 });
  let answered = 0;
  fc.assert(
    fc.property(attack, buffs, number, (stat, worn, own) => {
      const chain = answer(() => {
        const empty = buildModifiers({
          version: 1,
          facts: { mood: { kind: 'choice', of: ['calm', 'wild'] } },
          values: { third: '1 / 3', luck: 'other / level', root: 'sqrt(other)' },
          tables: { rate: { calm: 1, wild: 1.25 }, band: { 0: 0.5, 1: 2, 2.5: 7 } },
          stats: { attack: stat, other: { decimals: 2 } },
        });
        return worn.reduce((all, one) => all.with({ id: 'buff', ...one }), empty);
      });
      // A formula that never has an answer is refused.
      if (typeof chain === 'string') return;
      const orc = { name: 'Orc', level: 7, mood: 'wild', stats: { attack: own, other: 1.25 } };
      const exact = answer(() => chain.explain(orc).creature);
      expect(answer(() => chain.handle(orc))).toEqual(exact);
      if (typeof exact !== 'string') answered += 1;
    }),
    { numRuns: RUNS },
  );
  expect(answered).toBeGreaterThan(RUNS / 2);
});
