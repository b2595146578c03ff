import fc from 'fast-check';
import Fraction from 'fraction.js';
import { describe, expect, it } from 'vitest';
import { loadedDice, seededDice } from '../../../src/rules/index.js';
import { exactly, value } from './support.js';

const gives = (cases: Record<string, string>) =>
  it.each(Object.entries(cases))('%s is %s', (source, expected) => {
    expect(value(source)).toBe(expected);
  });

describe('precedence', () => {
  gives({
    '-2 ^ 2': '-4',
    '2 ^ 3 ^ 2': '512',
    '2 ** -2': '1/4',
    '1 + 2 * 3': '7',
    '12 / 2 * 3': '18',
    '10 - 4 - 3': '3',
    '1 + 1 == 2': '1',
    'not 1 == 2': '1',
    '!1 == 2': '0',
    'not 0 and 0': '0',
    '1 or 0 and 0': '1',
    '1 || 0 && 0': '1',
    '0 or 0 ? 5 : 6': '6',
    '0 ? 1 : 0 ? 2 : 3': '3',
    'true + true - false': '2',
    '0.5 and -3': '1',
    '+3 - -2': '5',
  });
});

describe('arithmetic', () => {
  gives({
    '100 * 1.15': '115',
    '0.1 + 0.2 == 0.3': '1',
    'total / 3 * 3': '10',
    'rate * 3': '3/10',
    '1.5e3 + .5': '3001/2',
    '9007199254740991 + 2': '9007199254740993',
    '94906267 * 94906267': '9007199515875289',
    'floor(10 ^ 20 / 3)': '33333333333333333333',
    '1 / 3 < 0.3333333333333333333334': '1',
    '1 / 3 > 1 / 3': '0',
    '2 <= 2 and 2 >= 2 and 2 != 3': '1',
  });

  it('agrees with fraction.js on any sum', () => {
    const number = fc.oneof(fc.integer({ min: -9, max: 9 }), fc.maxSafeInteger());
    const { sum } = fc.letrec<{ sum: [string, Fraction] }>((tie) => ({
      sum: fc.oneof(
        { maxDepth: 4 },
        number.map((n): [string, Fraction] => [`(${n})`, new Fraction(n)]),
        fc
          .tuple(tie('sum'), fc.constantFrom(...'+-*/'), tie('sum'))
          .filter(([, sign, [, b]]) => sign !== '/' || b.n !== 0n)
          .map(([[left, a], sign, [right, b]]): [string, Fraction] => [
            `(${left} ${sign} ${right})`,
            sign === '+' ? a.add(b) : sign === '-' ? a.sub(b) : sign === '*' ? a.mul(b) : a.div(b),
          ]),
      ),
    }));
    fc.assert(
      fc.property(sum, ([source, expected]) => {
        expect(value(source)).toBe(expected.toFraction());
        expect(value(`floor(${source})`)).toBe(expected.floor().toFraction());
      }),
      { numRuns: 500 },
    );
  });
});

describe('functions', () => {
  gives({
    'floor(-1.5)': '-2',
    'ceil(-1.5)': '-1',
    'ceil(1.2)': '2',
    'round(2.5)': '3',
    'round(-2.5)': '-2',
    'abs(-1.5)': '3/2',
    'min(3, 1.5, 2)': '3/2',
    'max(3, 1.5, 4)': '4',
    'clamp(7, 1, 5) + clamp(-7, 1, 5)': '6',
    'mod(7.5, 2)': '3/2',
    'mod(-1, 5)': '4',
    'if(egg, 1, 1 / 0)': '1',
    'IF(level > 3, 1, 2)': '2',
    'pow(2, 10) + POWER(2, -1)': '2049/2',
    'trunc(-1.5) + TRUNC(2.9)': '1',
    'round(1.005, 2)': '101/100',
    'round(1250, -2)': '1300',
    'Math.floor(2.5) + math.ceil(0.1) + Math.max(1, 2) + CEILING(0.5)': '6',
    'exp(0) + ln(1)': '1',
    'log(1000, 10)': '3',
    'log(8, 4)': '3/2',
    'Math.log(exp(3))': '3',
    'LOG10(0.001) + Math.log2(1024)': '7',
    'xpAtLevel(1)': '0',
    'xpAtLevel(level)': '250',
    'xpAtLevel(99)': '500',
  });

  it.each([
    [-100, '7'],
    [-2.5, '7'],
    [1, '3'],
    [8.9, '3'],
    [9, '2'],
    [1000, '3/2'],
  ])('looks %s up in a table at the greatest key not above it', (key, expected) => {
    expect(value(`stage(${key})`)).toBe(expected);
  });
});

describe('roots and powers', () => {
  gives({
    'sqrt(49)': '7',
    '8 ^ (1/3)': '2',
    '(-8) ^ (1/3)': '-2',
    '(-8) ^ (2/3)': '4',
    'sqrt(2.25)': '3/2',
    '100 ^ 1.5': '1000',
    '0 ^ 0': '1',
    '0 ^ 0.5': '0',
    '1 ^ 99999999999': '1',
    'floor(sqrt(2) * sqrt(8))': '4',
    'floor(sqrt(2) * 10 ^ 20)': '141421356237309504880',
    'floor(0.5 ^ 0.5 * 10 ^ 20)': '70710678118654752440',
  });

  it('is right to 12 digits where the answer is no fraction', () => {
    const decimal = (min: number, max: number) => fc.integer({ min, max }).map((n) => n / 1000);
    fc.assert(
      fc.property(decimal(1, 1e9), decimal(-30_000, 30_000), (base, exponent) => {
        const error = exactly(`${base} ^ ${exponent} / ${base ** exponent} - 1`).abs();
        expect(error.lt(new Fraction(1, 1e12))).toBe(true);
      }),
      { numRuns: 300 },
    );
  });
});

describe('choices', () => {
  gives({
    "rank == 'elite'": '1',
    "'elite' != rank": '0',
    "rank == (egg ? 'normal' : 'elite')": '0',
    'rank == rank': '1',
  });
});

describe('dice', () => {
  it('are rolled from left to right', () => {
    expect(value('roll(6) * 10 - roll(4)', {}, loadedDice(5, 2))).toBe('48');
  });

  it('in dice notation are rolled as the same dice one by one', () => {
    for (let seed = 0; seed < 20; seed++) {
      const [short, long] = [seededDice(seed), seededDice(seed)];
      expect(value('3d6 * 100 - D20', {}, short)).toBe(
        value('(roll(6) + roll(6) + roll(6)) * 100 - roll(20)', {}, long),
      );
      expect(short.roll(1e9)).toBe(long.roll(1e9));
    }
    expect(value('1000d1', {}, seededDice(1))).toBe('1000');
  });

  it.each(['0 and roll(6)', '1 or roll(6)', '1 ? 0 : roll(6)', '0 ? 1 / 0 : 1'])(
    'are not rolled, nor anything else worked out, where %s skips them',
    (source) => {
      expect(() => value(source)).not.toThrow();
    },
  );
});

describe('text pasted from a document or a spreadsheet', () => {
  it.each([
    ['total × 1.5', 'total * 1.5'],
    ['total ÷ 4', 'total / 4'],
    ['level ≥ 5', 'level >= 5'],
    ['level ≤ 5', 'level <= 5'],
    ['level ≠ 5', 'level != 5'],
    ['level <> 3', 'level != 3'],
    ['−1', '-1'],
    ['rank == ‘elite’', "rank == 'elite'"],
    ['rank == “normal”', "rank == 'normal'"],
    ['MIN(total, 5)', 'min(total, 5)'],
    ['egg AND NOT TRUE', 'egg and not true'],
    ['=total * 2', 'total * 2'],
    ['total\u00a0+\u200b 1', 'total + 1'],
  ])('reads %s as %s', (pasted, plain) => {
    expect(value(pasted)).toBe(value(plain));
  });
});
