import fc from 'fast-check';
import Fraction from 'fraction.js';
import { describe, expect, it } from 'vitest';
import {
  AnalysisError,
  bestOrder,
  BonusHandler,
  buildChain,
  compareOrders,
  fightOf,
  odds,
  XpBonusChain,
  XpBonusHandler,
  type Dice,
} from '../../../src/rules/index.js';
import { everyRoll } from '../support/every-roll.js';
import { thrownBy } from '../support/helpers.js';
import { book } from '../support/real-games.js';

const battle = fightOf({ baseXp: 10, level: 3 });
const SCOPE = { tables: { rate: { 0: 1, 3: 2.5, 5: 0 } }, values: { half: 'level / 2' } };
const chainOf = (...links: object[]) => buildChain(book(links, SCOPE));
const oddsOf = (xp: string) => odds(chainOf({ type: 'bonus', xp }), ...battle);

describe('the odds of dice in a formula', () => {
  it.each([
    ['8d10 + 5', 73, '49', 10n ** 8n],
    [Array(20).fill('roll(6)').join(' + '), 101, '70', 6n ** 20n],
    ['100d6', 501, '350', 6n ** 100n],
    ['1000d6', 5001, '3500', 6n ** 1000n],
    ['100d6 + 1000 - 50d20', 1451, '825', 6n ** 100n * 20n ** 50n],
    ['d5000 + d4000', 8999, '4501', 20_000_000n],
    ['min(d10000, d10000)', 10_000, '66676667/20000', 10n ** 8n],
    ['floor(d1000000 / 7 * 0.007)', 1001, '499501/1000', 10n ** 6n],
  ])('are exact on %s', (xp, totals, mean, highestIsOneIn) => {
    const { outcomes, expectedXp } = oddsOf(xp);
    expect([outcomes.length, expectedXp.toFraction()]).toEqual([totals, mean]);
    expect(outcomes.at(-1)!.probability).toEqual(new Fraction(1n, highestIsOneIn));
  });

  it('are the same for 30d7 as for thirty links of one die', () => {
    const links = Array<object>(30).fill({ type: 'bonus', xp: 'd7' });
    expect(oddsOf('30d7').outcomes).toEqual(odds(chainOf(...links), ...battle).outcomes);
  });

  it.each([
    [{ type: 'bonus', chance: '20d4', xp: 100 }, '50'],
    [{ type: 'bonus', percent: '10 * 20d6' }, '70'],
    [{ type: 'bonus', xp: 'if(101d2 > 151, 20d6, 0)' }, '35'],
    [{ type: 'bonus', xp: '2 * rate(10 * (101d2 - 151))' }, '1'],
    [{ to: 'total * 20d6' }, '690'],
  ])('reach past any count of sequences in %j', (link, mean) => {
    expect(odds(chainOf(link), ...battle).expectedXp.toFraction()).toBe(mean);
  });

  it('rank orders too', () => {
    const chain = chainOf({ to: 'total * 10d4' }, { type: 'bonus', xp: '20d6' });
    const worths = compareOrders(chain, ...battle).map(({ expectedXp }) => expectedXp.toFraction());
    expect(worths).toEqual(['1990', '310']);
    expect(bestOrder(chain, ...battle).order).toEqual(['link1', 'link0']);
  });

  it('fail only where a roll can lead to the fault', () => {
    expect(oddsOf('if(2d6 > 1, 5, d6 / (level - 3))').expectedXp.toFraction()).toBe('5');
    expect(() => oddsOf('10 / (8d6 - 48)')).toThrow(/"link0" failed.*column 4.*divides by 0/);
    expect(() => oddsOf('roll(d6 - 1)')).toThrow(/A die cannot have 0 sides/);
  });

  it('follow a handler that asks one formula about two players', () => {
    const inner = new BonusHandler({ xp: 'roll(level) + 10d6' });
    class Twice extends XpBonusHandler {
      decide(player: (typeof battle)[0], fight: (typeof battle)[1], dice: Dice) {
        const pays = (level: number) => Number(inner.decide({ ...player, level }, fight, dice));
        return pays(1) + pays(dice.roll(3));
      }
    }
    const chain = new XpBonusChain([new Twice('twice', 'Twice')]);
    expect(odds(chain, ...battle).expectedXp.toFraction()).toBe('145/2');
  });

  it.each([
    [
      '1000d20',
      /over 10,000 distinct totals.*100 \* floor\(x \/ 100\)/,
      '100 * floor(1000d20 / 100)',
    ],
    ['d1000000000 > 5', /too many different values.*1000 \* d1000/, '1000000 * d1000 > 5'],
    ['1000d6 * 1000d6 > 5', /too many outcomes.*fewer or smaller dice/, '100d6 * 100d6 > 5'],
  ])('are refused on %s with a cure that works', (xp, message, cured) => {
    const error = thrownBy(() => oddsOf(xp));
    expect(error).toBeInstanceOf(AnalysisError);
    expect(error).toMatchObject({ linkId: 'link0', message: expect.stringMatching(message) });
    expect(oddsOf(cured).outcomes).not.toEqual([]);
  });
});

const die = fc.constantFrom('d2', 'd3', 'roll(4)', '2d2', '2d3', 'd1', 'roll(level)', 'roll(d3)');

function formulas(leaf: fc.Arbitrary<string>, depth: number): fc.Arbitrary<string> {
  if (depth === 0) return leaf;
  const part = fc.oneof(leaf, formulas(leaf, depth - 1));
  const shape = fc.constantFrom(
    ...['+', '+', '-', '-', '*', '/', '<', '<=', '>', '>=', '==', '!=', 'and', 'or'].map(
      (sign) => `(A ${sign} B)`,
    ),
    ...['min(A, B)', 'max(A, B, C)', 'if(A > 2, B, C)', '(A - 1 ? B : C)', '(A - (B - C))'],
    ...['clamp(A, B, 3 + C)', 'rate(A)', 'sqrt(A)', 'floor(A / 2)', 'mod(A, B)', '(-A)', '(not A)'],
  );
  return fc
    .tuple(shape, part, part, part)
    .map(([text, A, B, C]) => text.replace(/[ABC]/g, (name) => ({ A, B, C })[name]!));
}

it('matches every roll of random formulas, and fails just where some roll does', () => {
  const plain = fc.constantFrom('2', '0.5', 'half');
  const amount = formulas(fc.oneof(die, die, plain), 3);
  const link = fc.oneof(
    amount.map((xp) => ({ type: 'bonus', xp: `20 + 6 * ${xp}` })),
    amount.map((percent) => ({ type: 'bonus', percent: `50 * ${percent}` })),
    amount.map((chance) => ({ type: 'bonus', chance: `25 * floor(${chance})`, xp: 'd2' })),
    formulas(fc.oneof(die, die, plain, fc.constant('total')), 2).map((to) => ({ to })),
  );
  const seen = { answers: 0, failures: 0 };
  fc.assert(
    fc.property(fc.array(link, { minLength: 1, maxLength: 2 }), (links) => {
      fc.pre((JSON.stringify(links).match(/\dd\d|d\d|roll|chance/g) ?? []).length <= 5);
      let chain: XpBonusChain;
      try {
        chain = chainOf(...links);
      } catch {
        return fc.pre(false);
      }
      // Every chance is a number of quarters, so a d4 can stand for the d10000.
      const play = (dice: Dice) => {
        const roll = (sides: number) => (sides === 10_000 ? 2500 * dice.roll(4) : dice.roll(sides));
        return chain.handle(...battle, { roll });
      };
      const chances = new Map<number, Fraction>();
      try {
        for (const { result, oneIn } of everyRoll(play)) {
          chances.set(result, new Fraction(1, oneIn).add(chances.get(result) ?? 0));
        }
      } catch {
        seen.failures += 1;
        expect(() => odds(chain, ...battle)).toThrow(/"link\d" failed/);
        return;
      }
      seen.answers += 1;
      expect(odds(chain, ...battle).outcomes).toEqual(
        [...chances].sort(([a], [b]) => a - b).map(([xp, probability]) => ({ xp, probability })),
      );
    }),
    { numRuns: 500, seed: 18 },
  );
  expect(seen.answers).toBeGreaterThan(400);
  expect(seen.failures).toBeGreaterThan(5);
});
