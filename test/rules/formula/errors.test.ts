import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { FormulaError } from '../../../src/rules/formula/error.js';
import { seededDice } from '../../../src/rules/index.js';
import { thrownBy } from '../support/helpers.js';
import { compile, exactly } from './support.js';

/** In `marked`, a § stands before the place of the fault. */
function expectFault(run: (source: string) => unknown, marked: string, advice: string) {
  const error = thrownBy(() => run(marked.replace('§', '')));
  expect(error).toBeInstanceOf(FormulaError);
  expect(error).toMatchObject({
    offset: marked.indexOf('§'),
    message: expect.stringContaining(advice),
  });
}

describe('a fault in the text is found before any fight, at its place, with a remedy', () => {
  it.each([
    ['total * 15§%', '15% is 0.15'],
    ['5§%', 'In a chance or a percent, write 15'],
    ['level §= 1', 'level == 1'],
    ['level §=> 1', '<= or >='],
    ['§1001d6', '1 to 1,000 dice'],
    ['§0d6', '1 to 1,000 dice'],
    ['§d0', 'cannot have 0 sides'],
    ['1 < level §< 5', '1 < level and level < 5'],
    ['min(total§; 5)', 'min(total, 5)'],
    ['total * 1§,5', 'decimal comma'],
    ['floor(total * 1§,5)', 'decimal comma'],
    ['max(total, 1§,000)', 'thousands'],
    ["rank == §'elit'", 'Did you mean "elite"?'],
    ['rank == §elite', "'elite'"],
    ['rank == §1', 'a choice in quotes'],
    ["rank == §'elite", 'closing quote'],
    ['§rank + 1', "rank == 'normal'"],
    ["§'elite' * 2", 'not a number'],
    ['total / §partty', 'Did you mean "party"?'],
    ['§flor(total)', 'Did you mean "floor"?'],
    ['§level(2)', 'level * (…)'],
    ['§stage * 2', 'stage(x)'],
    ['§floor', 'floor(x)'],
    ['§if(egg, 1)', 'if(condition, a, b)'],
    ['§INT(total / 3)', 'floor(x)'],
    ['§previous * 2', 'Only a curve'],
    ['round(total * 1§,5)', 'decimal comma'],
    ['§round(10, 0.5)', 'Cannot round to 0.5 places'],
    ['§ln(0)', 'logarithm of 0'],
    ['§ROUNDUP(total / 3)', 'ceil(x)'],
    ['§RANDBETWEEN(15, 25)', 'roll('],
    ['§log(total)', 'Give the base'],
    ['player§.level', 'by its name alone'],
    ['level§²', 'level ^ 2'],
    ['egg §& won', '"and"'],
    ['§and(egg, won)', 'a and b'],
    ['§[1]', 'round brackets'],
    ['§min(1)', 'min(a, b, …), but found 1 value'],
    ['§floor()', 'found 0 values'],
    ['§clamp(1, 2, 3, 4)', 'clamp(x, low, high)'],
    ['5 §level', 'an operator'],
    ['(1 + 2§', 'a closing )'],
    ['1 + 2§)', 'the end of the formula'],
    ['egg ? 1§', '":"'],
    ['1 +§', 'the formula ends'],
    ['§', 'Expected a value'],
    ['1 + §💥', 'cannot hold "💥"'],
    ['§constructor', 'Unknown name'],
    ['§__proto__(1)', 'Unknown function'],
    ['9 §^ 9 ^ 9', '1,000 digits'],
    ['2 §^ 99999.5', '1,000 digits'],
    ['10 ^ 999 §* 10', '1,000 digits'],
    ['§1e99999', '1,000 digits'],
    ['1 §/ 0', 'divides by 0'],
    ['§sqrt(-1)', 'negative'],
    ['§clamp(1, 5, 2)', 'low above its high'],
  ])('%s', (marked, advice) => expectFault(compile, marked, advice));

  it('takes 1,000 characters and 50 brackets, and no more', () => {
    const nested = (depth: number) => `${'('.repeat(depth)}1${')'.repeat(depth)}`;
    expect(exactly(`${'1+'.repeat(499)}10`).toFraction()).toBe('509');
    expect(exactly(nested(50)).toFraction()).toBe('1');
    expect(() => compile(`${'1+'.repeat(500)}1`)).toThrow('1,000 characters');
    for (const deep of [nested(51), `${'-'.repeat(51)}1`, `${'not '.repeat(51)}1`]) {
      expect(() => compile(deep)).toThrow('50 deep');
    }
  });
});

it.each([
  ['total §/ (party - 4)', 'divides by 0. The values: total 10, party 4.'],
  ['§mod(total, level - 3)', 'divides by 0'],
  ['(level - 3) §^ -1', 'divides by 0'],
  ['total §^ total ^ level', '1,000 digits'],
  ['§roll(level / 2)', 'cannot have 1.5 sides'],
  ['§roll(10 ^ 40 * level)', 'a number of 41 digits'],
  ['§xpAtLevel(level - 3)', 'no level 0'],
])('says where %s has no answer in a fight', (marked, advice) =>
  expectFault(exactly, marked, advice),
);

describe('random text gives a value or a positioned error', () => {
  const PIECES = `0 1 2 9 99 0.5 1e300 ( ( ) ) , + - * / ^ ^ < == ? : ! not and or total level rate
    egg rank 'elite' min( sqrt( floor( mod( clamp( roll( stage( xpAtLevel( % = . e`.split(/\s+/);
  const { sound } = fc.letrec<{ sound: string }>((tie) => ({
    sound: fc.oneof(
      { maxDepth: 5, depthSize: 'xlarge' },
      fc.constantFrom('0', '-1', '9', '0.5', '1e300', '1e-300', 'total', 'rate', 'roll(6)'),
      fc
        .tuple(tie('sound'), fc.constantFrom(...'+-*/^^<'), tie('sound'))
        .map((parts) => `(${parts.join(' ')})`),
      fc
        .tuple(fc.constantFrom('sqrt', 'round', 'roll', 'stage', 'xpAtLevel'), tie('sound'))
        .map(([name, inner]) => `${name}(${inner})`),
    ),
  }));

  it.each([
    ['any characters', fc.string({ unit: 'binary', maxLength: 30 }), 0],
    ['the pieces of formulas', fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 7 }), 30],
    ['sums that parse, on extreme numbers', sound, 500],
  ])('%s', (_, text, leastValues) => {
    let [values, errors] = [0, 0];
    fc.assert(
      fc.property(text, (source) => {
        try {
          exactly(source, {}, seededDice(1));
          values += 1;
        } catch (error) {
          if (!(error instanceof FormulaError)) throw error;
          expect(error.offset).toBeGreaterThanOrEqual(0);
          expect(error.offset).toBeLessThanOrEqual(source.length);
          errors += 1;
        }
      }),
      { numRuns: 2000 },
    );
    expect(values).toBeGreaterThanOrEqual(leastValues);
    expect(errors).toBeGreaterThan(100);
  });
});
