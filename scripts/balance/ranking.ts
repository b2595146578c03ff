// Looks for the one order of all the links that serves best at every camp.
import { ranked, type Task } from './planners.js';
import { climb } from './search.js';

/** The ranking that no single move improves on these tasks, starting from `start`. */
export function bestRanking(tasks: readonly Task[], start: readonly string[]): readonly string[] {
  // A move leaves most chains in the order that they had.
  const known = tasks.map(() => new Map<number, number>());
  const places = tasks.map(({ puzzle }) =>
    puzzle.pieces.map(({ link }) => start.indexOf(link.label ?? '')),
  );
  const total = (ranking: readonly string[]): number => {
    const rank = start.map((label) => ranking.indexOf(label));
    let sum = 0;
    tasks.forEach(({ puzzle, worth }, index) => {
      let key = 0;
      const held = places[index]!;
      for (let a = 1; a < held.length; a++) {
        for (let b = 0; b < a; b++) key = 2 * key + (rank[held[a]!]! < rank[held[b]!]! ? 1 : 0);
      }
      let value = known[index]!.get(key);
      if (value === undefined)
        known[index]!.set(key, (value = worth(ranked(puzzle.pieces, ranking))));
      sum += value;
    });
    return sum;
  };
  return climb(start, total).order;
}
