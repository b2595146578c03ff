import fc from 'fast-check';
import { expect, it } from 'vitest';
import { FACT_NAMES, factIn, facts, withFact } from '../../../src/rules/data/fight.js';
import { diffRulebooks, fightOf } from '../../../src/rules/index.js';

const upTo = (max: number, min = 1) => fc.integer({ min, max });

/** Sound fights, which may say a thing in two ways. */
const fights = fc
  .tuple(upTo(9), upTo(9), upTo(4), fc.boolean(), fc.subarray(FACT_NAMES))
  .map(([level, enemyLevel, streak, won, names]) => {
    const [winStreak, loseStreak] = won ? [streak, 0] : [0, streak];
    const all = { won, winStreak, loseStreak, enemyLevel, levelGap: enemyLevel - level };
    const some = Object.entries(all).filter(([name]) => names.includes(name as never));
    return { level, ...Object.fromEntries(some) };
  });

it('gives a sound fight with the new value, whichever fact of whichever fight changes', () => {
  fc.assert(
    fc.property(fights, fc.constantFrom(...FACT_NAMES), upTo(12, -12), (given, name, number) => {
      const value = name === 'won' ? number > 0 : Math.max(number, facts[name].min ?? number);
      expect(factIn(withFact(given, name, value), name)).toBe(value);
      expect(() => fightOf(withFact(given, name, undefined))).not.toThrow();
    }),
    { numRuns: 1000 },
  );
});

it.each([
  ['levelGap', { level: 10, enemyLevel: 12, levelGap: 2 }],
  ['enemyLevel', { level: 30, enemyLevel: 2, levelGap: -28 }],
  ['level + levelGap', { enemyLevel: 4, levelGap: 3 }],
  [
    'winStreak + levelGap',
    { level: 5, enemyLevel: 5, levelGap: 0, won: true, winStreak: 3, loseStreak: 0 },
  ],
])('reviews a link that reads %s, beside an example that gives %j', (read, given) => {
  const file = (rate: number) => ({
    version: 1,
    chain: [{ type: 'bonus', xp: `${rate} * max(${read}, 0)` }],
    examples: [{ name: 'Said twice', given, xp: 0 }],
  });
  const { winners, losers, failures } = diffRulebooks(file(5), file(6));
  expect(winners).not.toEqual([]);
  expect([losers, failures]).toEqual([[], []]);
});
