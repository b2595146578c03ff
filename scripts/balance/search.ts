/** A score must lead by this much to count as higher, so that rounding breaks no tie. */
const LEAD = 1e-9;

/** The item with the highest score. Of equals, the first. */
export function highest<T>(items: Iterable<T>, score: (item: T) => number): T {
  let [best, most]: [T | undefined, number] = [undefined, -Infinity];
  for (const item of items) {
    const value = score(item);
    if (value > most + LEAD) [best, most] = [item, value];
  }
  return best as T;
}

const permutations = new Map<number, number[][]>([[0, [[]]]]);

function placesFor(length: number): number[][] {
  const known =
    permutations.get(length) ??
    placesFor(length - 1).flatMap((rest) =>
      Array.from({ length }, (_, at) => rest.toSpliced(length - 1 - at, 0, length - 1)),
    );
  permutations.set(length, known);
  return known;
}

export const everyOrder = <T>(items: readonly T[]): T[][] =>
  placesFor(items.length).map((places) => places.map((place) => items[place]!));

/** Moves one item at a time for as long as that raises the score. */
export function climb<T>(
  start: readonly T[],
  score: (order: readonly T[]) => number,
): { order: readonly T[]; score: number } {
  let best = { order: start, score: score(start) };
  for (let from = 0, idle = 0; idle < start.length; from = (from + 1) % start.length, idle++) {
    const { order: before } = best;
    for (let to = 0; to < start.length; to++) {
      if (to === from) continue;
      const order = before.toSpliced(from, 1).toSpliced(to, 0, before[from]!);
      const value = score(order);
      if (value > best.score + LEAD) [best, idle] = [{ order, score: value }, 0];
    }
  }
  return best;
}
