import type { Dice } from '../../../src/rules/index.js';

/**
 * Plays once for every way the dice can fall, and gives each result with its odds of one in `oneIn`.
 * `faces` may narrow a die to the faces that matter, which makes `oneIn` meaningless.
 */
export function everyRoll<T>(
  play: (dice: Dice) => T,
  faces = (sides: number) => Array.from({ length: sides }, (_, index) => index + 1),
): { result: T; oneIn: number }[] {
  const results = [];
  const openings: number[][] = [[]];
  for (let opening = openings.pop(); opening; opening = openings.pop()) {
    const [fixed, rolled] = [opening, [] as number[]];
    let oneIn = 1;
    const roll = (sides: number) => {
      const [first, ...others] =
        rolled.length < fixed.length ? [fixed[rolled.length]] : faces(sides);
      openings.push(...others.map((face) => [...rolled, face!]));
      rolled.push(first!);
      oneIn *= sides;
      return first!;
    };
    results.push({ result: play({ roll }), oneIn });
  }
  return results;
}

export function permutations<T>(items: T[]): T[][] {
  return items.reduce<T[][]>(
    (orders, item) =>
      orders.flatMap((order) => [...order, item].map((_, at) => order.toSpliced(at, 0, item))),
    [[]],
  );
}
