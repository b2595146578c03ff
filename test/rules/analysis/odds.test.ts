import fc from 'fast-check';
import Fraction from 'fraction.js';
import { describe, expect, it } from 'vitest';
import {
  AnalysisError,
  BonusHandler,
  buildChain,
  CasinoHandler,
  createCharacter,
  createFightResult,
  GroupHandler,
  odds,
  parseRulebook,
  toDecimal,
  XpBonusChain,
  type Dice,
  type LinkOdds,
  type Step,
  type Verdict,
  type XpBonusHandler,
} from '../../../src/rules/index.js';
import { fights, rulebooks } from '../support/arbitraries.js';
import { everyRoll } from '../support/every-roll.js';
import { always, fixture, handler, thrownBy } from '../support/helpers.js';

const [player, fight] = [createCharacter(), createFightResult()];
const stacked = (links: XpBonusHandler[]) => new XpBonusChain(links, { mode: 'stack' });
const rolling = (decide: (dice: Dice) => Verdict, id = 'mine') =>
  handler(id, (_, __, dice) => decide(dice));
const outcomesOf = (...args: Parameters<typeof odds>) =>
  odds(...args).outcomes.map(({ xp, probability }) => [xp, probability.toFraction()]);

describe('odds', () => {
  it('are exact for a rulebook with every type of link', () => {
    const chain = buildChain(parseRulebook(fixture('rulebook-v1.json')));
    const battle = [
      createCharacter({ level: 2 }),
      createFightResult({ winStreak: 3, enemyLevel: 4, baseXp: 100 }),
    ] as const;
    expect(outcomesOf(chain, ...battle)).toEqual([
      [40, '23/30'],
      [90, '3/20'],
      [140, '1/15'],
      [190, '1/60'],
    ]);
    expect(odds(chain, ...battle).expectedXp).toStrictEqual(new Fraction(170, 3));
  });

  it('match every roll of the whole chain, for each outcome and each link', () => {
    const sequences = (text: string) =>
      36 ** (text.split('"casino"').length - 1) * 100 ** (text.split('"chance"').length - 1);
    const small = rulebooks(5).filter(
      (rulebook) => sequences(JSON.stringify(rulebook.chain)) <= 3600,
    );
    const allSteps = (steps: readonly Step[]): Step[] =>
      steps.flatMap((step) => [step, ...allSteps(step.steps ?? [])]);
    const allLinks = (links: readonly LinkOdds[]): LinkOdds[] =>
      links.flatMap((link) => [link, ...allLinks(link.links ?? [])]);

    fc.assert(
      fc.property(small, fights, (rulebook, battle) => {
        const chain = buildChain(rulebook);
        const plays = everyRoll((dice) => {
          const { xp, steps } = chain.explain(...battle, dice);
          return { xp, steps: allSteps(steps) };
        });
        const whole = 36 ** 2 * 100;
        const mean = (of: (play: { xp: number; steps: Step[] }) => number | boolean) =>
          new Fraction(
            plays.reduce((sum, { result, oneIn }) => sum + (Number(of(result)) * whole) / oneIn, 0),
            whole,
          );
        const totals = [...new Set(plays.map(({ result }) => result.xp))].sort((a, b) => a - b);

        const { expectedXp, outcomes, links } = odds(chain, ...battle);
        expect(expectedXp).toEqual(mean(({ xp }) => xp));
        expect(outcomes).toEqual(
          totals.map((xp) => ({ xp, probability: mean((play) => play.xp === xp) })),
        );
        expect(allLinks(links)).toMatchObject(
          plays[0]!.result.steps.map(({ id }, i) => ({
            id,
            reached: mean(({ steps }) => steps[i]!.outcome !== 'skipped'),
            awarded: mean(({ steps }) => steps[i]!.outcome === 'awarded'),
            stopped: mean(({ steps }) => steps[i]!.outcome === 'stopped'),
            expectedXp: mean(({ steps }) => steps[i]!.xp),
          })),
        );
      }),
      { numRuns: 200 },
    );
  });

  it("follow a user's handler whose later dice depend on its first", () => {
    const link = rolling((dice) =>
      dice.roll(2) === 1 ? 'stop' : dice.roll(3) === 1 ? 10 * dice.roll(2) : 'pass',
    );
    expect(outcomesOf(new XpBonusChain([link, always('rest', 1)]), player, fight)).toEqual([
      [0, '1/2'],
      [1, '1/3'],
      [10, '1/12'],
      [20, '1/12'],
    ]);
  });

  it('ask each handler once for each sequence of its own dice, in a group too', () => {
    let calls = 0;
    const links = Array.from({ length: 30 }, (_, i) =>
      rolling((dice) => (calls++, dice.roll(6)), `d${i}`),
    );
    const { expectedXp } = odds(
      stacked([new GroupHandler({ chain: links, mode: 'stack' })]),
      player,
      fight,
    );
    expect([calls, expectedXp.toFraction()]).toEqual([180, '105']);
  });

  it('do not ask a handler that cannot be reached', () => {
    expect(
      outcomesOf(new XpBonusChain([always('a', 3), always('bad', NaN)]), player, fight),
    ).toEqual([[3, '1']]);
  });

  it('stay exact, in lowest terms and printable, for 1,000 links', () => {
    const chain = new XpBonusChain(
      Array.from({ length: 1000 }, (_, i) => new CasinoHandler({ id: `c${i}` })),
    );
    const { expectedXp, links } = odds(chain, player, fight);
    expect(links[999]!.reached).toEqual(new Fraction(2, 3).pow(999));
    expect(expectedXp).toEqual(new Fraction(1).sub(new Fraction(2, 3).pow(1000)).mul(25, 2));
    expect(toDecimal(expectedXp)).toBe('12.50');
  });

  it.each([
    [new Fraction(125, 6), undefined, '20.83'],
    [new Fraction(1005, 1000), 2, '1.01'],
    [new Fraction(-25, 6), 1, '-4.2'],
    [new Fraction(25), 0, '25'],
    [new Fraction(1, 3), 20, `0.${'3'.repeat(20)}`],
    [new Fraction(2, 3), 150, `0.${'6'.repeat(149)}7`],
    [new Fraction(10n ** 30n + 1n, 2n), 1, `5${'0'.repeat(29)}.5`],
    [new Fraction(-425, 100), 1, '-4.2'],
    [new Fraction(-1, 1000), 2, '0.00'],
    [new Fraction(9999, 1000), 2, '10.00'],
  ])('print %s to %s places as %s', (fraction, places, text) => {
    expect(toDecimal(fraction, places)).toBe(text);
  });
});

describe('odds are refused', () => {
  const refusal = (...links: XpBonusHandler[]) => {
    const error = thrownBy(() => odds(stacked(links), player, fight));
    expect(error).toBeInstanceOf(AnalysisError);
    return error.message;
  };

  it('for a handler that never stops rolling, even if it catches errors', () => {
    const exploding = (dice: Dice) => {
      let xp = 0;
      while (dice.roll(6) === 6) xp++;
      return xp;
    };
    expect(refusal(rolling(exploding))).toMatch(/"mine" never stops rolling/);
    expect(
      refusal(
        rolling((dice) => {
          try {
            return exploding(dice);
          } catch {
            return 0;
          }
        }),
      ),
    ).toMatch(/never stops/);
  });

  it('beyond 1,000,000 sequences', () => {
    const twoDice = (sides: number) =>
      rolling((dice) => (dice.roll(sides) === dice.roll(1000) ? 1000 : 'pass'));
    expect(odds(stacked([twoDice(1000)]), player, fight).expectedXp.toFraction()).toBe('1');
    expect(refusal(rolling((dice) => dice.roll(1_000_001)))).toMatch(
      /"mine" needs more than 1,000,000 sequences/,
    );
  });

  it('for a handler that rolls differently from call to call', () => {
    let calls = 0;
    expect(refusal(rolling((dice) => dice.roll(2 + calls++)))).toMatch(
      /must depend on its arguments alone/,
    );
    calls = 0;
    expect(refusal(rolling((dice) => (calls++ ? 0 : dice.roll(2))))).toMatch(
      /must depend on its arguments alone/,
    );
  });

  it('beyond 10,000 distinct totals', () => {
    const die = (sides: number) => rolling((dice) => dice.roll(sides));
    expect(odds(stacked([die(10_000)]), player, fight).outcomes).toHaveLength(10_000);
    expect(refusal(die(10_001))).toMatch(/over 10,000 distinct totals/);
    const powers = Array.from(
      { length: 40 },
      (_, i) => new BonusHandler({ id: `b${i}`, chance: 50, xp: 2 ** i }),
    );
    expect(refusal(...powers)).toMatch(/over 10,000 distinct totals/);
  });

  it('when adding up would take too long', () => {
    const dice = ['a', 'b'].map((id) => rolling((each) => each.roll(4900), id));
    expect(refusal(...dice)).toMatch(/too many ways to add up/);
  });

  it('when a long chain makes each sum slow, though its totals are few', () => {
    const links = Array.from(
      { length: 1000 },
      (_, i) => new BonusHandler({ id: `b${i}`, chance: 37, xp: 1 + (i % 9) }),
    );
    expect(refusal(...links)).toMatch(/too many ways to add up/);
  });

  it('for a handler with few enough sequences, but very long ones', () => {
    const longWinded = rolling((dice) => {
      for (let roll = 0; roll < 900; roll++) dice.roll(1);
      return dice.roll(30_000) % 2;
    });
    expect(refusal(longWinded)).toMatch(/"mine" needs more than 25,000,000 rolls/);
  });

  it('for a faulty handler, by name', () => {
    expect(() => odds(stacked([always('odd', -1)]), player, fight)).toThrow(/"odd" answered -1/);
    expect(() => odds(stacked([rolling((dice) => dice.roll(0))]), player, fight)).toThrow(
      /"mine" failed: A die's/,
    );
  });
});
