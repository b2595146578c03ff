import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { bruteForce, mutantsOf } from './mutants.js';
import { checkedDiff } from './support.js';

// MUTANTS=all tries every mutant, against more blind fights, and prints the figures.
const isFull = process.env.MUTANTS === 'all';
const [STRIDE, BLIND_FIGHTS] = isFull ? [1, 5000] : [13, 300];

it.each([
  ['the presets', 'assets/rulebooks'],
  ['other games', 'test/rules/diff/games'],
])(
  'gives a true witness for at least 95%% of the one-step changes to %s that matter',
  { timeout: isFull ? 0 : 120_000 },
  (_, folder) => {
    const missed: string[] = [];
    let [tried, matter, beyond] = [0, 0, 0];
    for (const name of readdirSync(folder)) {
      // Without its typical fight the search has less to start from, and no level table takes time.
      const text = readFileSync(`${folder}/${name}`, 'utf8');
      const file = { ...JSON.parse(text), typicalFight: undefined };
      const matters = bruteForce(file, BLIND_FIGHTS);
      for (const [what, mutant] of mutantsOf(file).filter((_, at) => at % STRIDE === 0)) {
        const diff = checkedDiff(file as never, mutant as never);
        const { edits, exhaustive, winners, losers, reshaped, failures, stats } = diff;
        const isFound = [winners, losers, reshaped, failures, stats].some((all) => all.length > 0);
        expect(edits, `${name} ${what}`).not.toEqual([]);
        tried += 1;
        if (!matters(mutant)) beyond += Number(isFound);
        else {
          matter += 1;
          if (!isFound) missed.push(`${name} ${what}`);
          // An example can change while no fight does, if it now lacks a roll.
          const isTold = isFound || diff.examples.length > 0;
          expect(isTold || !exhaustive, `${name} ${what} is called the same`).toBe(true);
        }
      }
    }
    if (isFull) console.log({ folder, tried, matter, missed, foundBeyondBruteForce: beyond });
    expect(matter).toBeGreaterThan(tried / 2);
    expect(missed.length / matter, missed.join('\n')).toBeLessThanOrEqual(0.05);
  },
);
