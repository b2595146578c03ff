import fc from 'fast-check';
import Fraction from 'fraction.js';
import { describe, expect, it } from 'vitest';
import { exactly, value } from './support.js';

// The reference: decimal fixed point with 150 places, and the textbook methods.
const ONE = 10n ** 150n;
const times = (a: bigint, b: bigint) => (a * b) / ONE;
const over = (a: bigint, b: bigint) => (a * ONE) / b;
const size = (a: bigint) => (a < 0n ? -a : a);

function exp(x: bigint): bigint {
  if (x < 0n) return over(ONE, exp(-x));
  let total = 0n;
  for (let term = ONE, k = 1n; term > 0n; term = times(term, x) / k++) total += term;
  return total;
}

/** Newton's method on exp. */
function ln(x: bigint): bigint {
  let y = (BigInt(Math.round(Math.log(Number(x) / Number(ONE)) * 1e12)) * ONE) / 10n ** 12n;
  for (let step = 0; step < 4; step++) y += over(x, exp(y)) - ONE;
  return y;
}

const power = (x: bigint, y: bigint) => exp(times(y, ln(x)));

type Sum = [source: string, reference: bigint];
const decimal = (min: number, max: number) =>
  fc.integer({ min, max }).map((n): Sum => [`(${n / 100})`, (BigInt(n) * ONE) / 100n]);

const { positive } = fc.letrec<{ positive: Sum }>((tie) => ({
  positive: fc.oneof(
    { maxDepth: 3, depthSize: 'xlarge' },
    decimal(1, 100_000),
    tie('positive').map(([s, x]): Sum => [`sqrt(${s})`, power(x, ONE / 2n)]),
    tie('positive').map(([s, x]): Sum => [`ln(2 + ${s})`, ln(2n * ONE + x)]),
    decimal(-900, 900).map(([s, x]): Sum => [`exp(${s})`, exp(x)]),
    fc
      .tuple(tie('positive'), decimal(-150, 150))
      .map(([[s, x], [t, y]]): Sum => [`(${s} ^ ${t})`, power(x, y)]),
    fc
      .tuple(tie('positive'), fc.constantFrom('+', '*', '/'), tie('positive'))
      .map(([[s, x], sign, [t, y]]): Sum => [
        `(${s} ${sign} ${t})`,
        sign === '+' ? x + y : sign === '*' ? times(x, y) : over(x, y),
      ]),
  ),
}));

it('agrees with a reference of 150 places to 30 digits', () => {
  fc.assert(
    fc.property(positive, ([source, expected]) => {
      const { n, d } = exactly(source);
      expect(size(over(n, d) - expected) * 10n ** 30n).toBeLessThan(expected);
    }),
    { numRuns: 200 },
  );
});

describe('where the true answer is whole', () => {
  const [small, whole] = [fc.integer({ min: 2, max: 500 }), fc.integer({ min: 1, max: 1e6 })];
  const exponent = fc.integer({ min: 1, max: 400 }).map((n) => n / 100);
  const cases = fc
    .tuple(small, small, whole, exponent)
    .chain(([a, b, n, e]) =>
      fc.constantFrom<[string, number][]>(
        [`${n} * sqrt(${a * b * b}) / sqrt(${a})`, n * b],
        [`sqrt(${a}) * sqrt(${a * b * b})`, a * b],
        [`(${n} ^ ${e}) ^ (1 / ${e})`, n],
        [`${n} * ${a} ^ ${e} * ${b} ^ ${e} / ${a * b} ^ ${e}`, n],
        [`${b} * ${a} ^ (${e} + 1) / ${a} ^ ${e}`, a * b],
        [`log(${a} ^ ${b % 40}, ${a})`, b % 40],
        [`exp(ln(${n}) + ln(${a}))`, n * a],
        [`(sqrt(${a}) + sqrt(${b})) * (sqrt(${a}) - sqrt(${b}))`, a - b],
        [`${n} + sqrt(${4 * a}) - 2 * sqrt(${a})`, n],
        [`${n} * 0.99 ^ ${600 + a} / 0.99 ^ ${600 + a}`, n],
      ),
    );

  it('floor, ceil, trunc and == all give it', () => {
    fc.assert(
      fc.property(cases, ([source, answer]) => {
        const all = ['floor', 'ceil', 'trunc', ''].map((round) => value(`${round}(${source})`));
        expect(all).toEqual(Array(4).fill(String(answer)));
        expect(value(`${source} == ${answer}`)).toBe('1');
        expect(value(`round((${source}) + 0.5)`)).toBe(String(answer + 1));
      }),
      { numRuns: 300 },
    );
  });

  it('a value just beside it is not taken for it', () => {
    fc.assert(
      fc.property(cases, ([source, answer]) => {
        expect(value(`floor(${source} - sqrt(2) / 1e20)`)).toBe(String(answer - 1));
        expect(value(`ceil(${source} + sqrt(2) / 1e20)`)).toBe(String(answer + 1));
      }),
      { numRuns: 100 },
    );
    expect(value('floor(sqrt(10 ^ 30 - 1))')).toBe('999999999999999');
  });
});

it.each([
  ['sqrt(2) > sqrt(3)', '0'],
  ['sqrt(8) == 2 * sqrt(2)', '1'],
  ['abs(-sqrt(2)) == sqrt(2)', '1'],
  ['floor(-sqrt(2))', '-2'],
  ['0.5 ^ 100000 > 0', '1'],
  ['floor(100 * 0.5 ^ 100000)', '0'],
  ['ceil(exp(-1e30))', '1'],
  ['min(2 ^ 5000, 7)', '7'],
  ['floor(1 + 0.5 ^ 5000)', '1'],
  ['mod(sqrt(2) * sqrt(8) * 3, 5)', '2'],
  ['2 ^ sqrt(2) > 2.66 and 2 ^ sqrt(2) < 2.67', '1'],
  ['(-2) ^ (1/3) < -1.25', '1'],
])('%s is %s', (source, expected) => expect(value(source)).toBe(expected));

it('gives the same digits everywhere', () => {
  expect(value('floor(11 ^ 2.71 * 1e25)')).toBe(
    String((power(11n * ONE, (271n * ONE) / 100n) * 10n ** 25n) / ONE),
  );
  expect(exactly('sqrt(2) / sqrt(8)')).toEqual(new Fraction(1, 2));
});

it.each([
  ['sqrt(2) * 1e60 - sqrt(2) * 1e60', 'too long to work this out'],
  ['exp(1e30)', '1,000 digits'],
  ['log(5, 1)', 'divides by 0'],
  ['(-2) ^ sqrt(2)', 'negative'],
])('refuses %s rather than guess', (source, why) => expect(() => value(source)).toThrow(why));
