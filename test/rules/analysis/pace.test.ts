import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import {
  AdjustHandler,
  BonusHandler,
  buildChain,
  createCharacter,
  pace,
  parseRulebook,
  typicalFight,
  XpBonusChain,
  type Dice,
} from '../../../src/rules/index.js';
import { book } from '../support/real-games.js';

const chain = new XpBonusChain([]);
const paying = (baseXp: number) => () => ({ baseXp });
const coin = (_: unknown, dice: Dice) => ({ baseXp: dice.roll(2) - 1 });
const medians = (options: Parameters<typeof pace>[0]) =>
  pace({ runs: 1, ...options }).map(({ level, median }) => [level, median]);

/** The chance of at least `heads` in `flips`. */
function atLeast(heads: number, flips: number) {
  let row = [1];
  for (let flip = 0; flip < flips; flip++)
    row = [...row, 0].map((p, k) => (p + (row[k - 1] ?? 0)) / 2);
  return row.slice(heads).reduce((sum, p) => sum + p, 0);
}

describe('pace', () => {
  it('is exact without dice, and counts from the start', () => {
    expect(pace({ chain, levels: [100, 250], fight: paying(30), runs: 3 })).toEqual([
      { level: 2, reached: 1, mean: 4, low: 4, median: 4, high: 4 },
      { level: 3, reached: 1, mean: 9, low: 9, median: 9, high: 9 },
    ]);
  });

  it('agrees with the negative binomial on coin flips', () => {
    const [levels, runs] = [[2, 6, 15], 4000];
    const rows = pace({ chain, levels, fight: coin, runs });
    expect(rows).toHaveLength(3);
    rows.forEach(({ mean, low, median, high }, index) => {
      const heads = levels[index]!;
      // The variance is 2 × heads; allow four standard errors.
      expect(Math.abs(mean - 2 * heads)).toBeLessThan(4 * Math.sqrt((2 * heads) / runs));
      for (const [fights, share] of [
        [low, 0.1],
        [median, 0.5],
        [high, 0.9],
      ] as const) {
        const margin = 4 * Math.sqrt((share * (1 - share)) / runs);
        expect(atLeast(heads, fights)).toBeGreaterThan(share - margin);
        expect(atLeast(heads, fights - 1)).toBeLessThan(share + margin);
      }
    });
  });

  it('gives the same answer for the same seed, and another for another', () => {
    const sample = (seed: string) => pace({ chain, levels: [20], fight: coin, runs: 50, seed });
    expect(sample('a')).toEqual(sample('a'));
    expect(sample('a')).not.toEqual(sample('b'));
  });

  it('keeps the streaks, and passes on own facts and the growing player', () => {
    const streak = new XpBonusChain([new BonusHandler({ xp: 'winStreak' })]);
    expect(medians({ chain: streak, levels: [10], fight: () => ({}) })).toEqual([[2, 4]]);
    const losses = new XpBonusChain([new BonusHandler({ xp: 'loseStreak' })]);
    expect(medians({ chain: losses, levels: [6], fight: () => ({ won: false }) })).toEqual([
      [2, 3],
    ]);
    const split = buildChain(book([{ to: 'total / party' }]));
    const fight = ({ level }: { level: number }) => ({ baseXp: 20, party: level });
    expect(medians({ chain: split, levels: [40, 80], fight })).toEqual([
      [2, 2],
      [3, 6],
    ]);
  });

  it('starts from the given player, and may gain several levels in a fight', () => {
    const player = createCharacter({ level: 2, xp: 10 });
    expect(medians({ chain, levels: [10, 20, 30], fight: paying(50), player })).toEqual([
      [3, 1],
      [4, 1],
    ]);
    expect(medians({ chain, levels: [10], fight: paying(50), player })).toEqual([]);
  });

  it('cuts a stalled career off, and leaves out what none reached', () => {
    const grey = new XpBonusChain([new AdjustHandler({ when: { level: 2 }, to: 0 })]);
    expect(medians({ chain: grey, levels: [10, 20, 30], fight: paying(10) })).toEqual([[2, 1]]);
    expect(medians({ chain, levels: [1e12], fight: paying(1) })).toEqual([]);
    expect(medians({ chain, levels: [50_000, 150_000], fight: paying(1) })).toEqual([[2, 50_000]]);
  });

  it('counts among the careers that got there', () => {
    const fight = ({ xp }: { xp: number }, dice: Dice) => ({
      baseXp: xp === 0 ? dice.roll(2) : (xp - 1) * 8,
    });
    const [row] = pace({ chain, levels: [10], fight, runs: 100 });
    expect(row).toMatchObject({ mean: 2, low: 2, high: 2 });
    expect(Math.abs(row!.reached - 0.5)).toBeLessThan(0.2);
  });

  it('offers after each career the answer that so many would give', () => {
    const options = { chain, levels: [5], fight: coin };
    const answers: unknown[] = [];
    pace({ ...options, runs: 3, onProgress: (done, soFar) => (answers[done - 1] = soFar()) });
    expect(answers).toEqual([1, 2, 3].map((runs) => pace({ ...options, runs })));
  });

  it.each(['mmo', 'habit-tracker'])('allows the 1,000 long careers of %s', (name) => {
    const rulebook = parseRulebook(readFileSync(`assets/rulebooks/${name}.json`));
    // By then it has judged what all of them will cost.
    const onProgress = (done: number) => {
      if (done === 8) throw new Error('Under way');
    };
    const options = { chain: buildChain(rulebook), fight: typicalFight(rulebook), onProgress };
    expect(() => pace({ ...options, levels: rulebook.levels })).toThrow('Under way');
  });

  it.each([
    [{ levels: undefined }, /needs a chain, a list of levels/],
    [{ levels: [] }, /levels is empty/],
    [{ runs: 0 }, /runs must be/],
    [{ rnus: 5 }, /rnus/],
    [{ fight: () => 5 }, /In fight 1, at level 1: fight\(\) must return/],
    [{ fight: paying(-1) }, /In fight 1, at level 1: .*baseXp/],
  ])('refuses %o', (wrong, message) => {
    expect(() => pace({ chain, levels: [5], fight: coin, ...wrong } as never)).toThrow(message);
  });
});
