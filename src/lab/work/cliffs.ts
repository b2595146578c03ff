/** A stretch of a sweep, by the indexes of its first and last points. */
export type Stretch = readonly [first: number, last: number];

/** Each unbroken stretch of items that pass the test. */
export function stretches<Item>(items: readonly Item[], test: (item: Item) => boolean): Stretch[] {
  const found: [number, number][] = [];
  items.forEach((item, index) => {
    if (!test(item)) return;
    const last = found.at(-1);
    if (last?.[1] === index - 1) last[1] = index;
    else found.push([index, index]);
  });
  return found;
}

const [LEAST_SHARE, LEAST_STEEPNESS] = [0.1, 4];

/**
 * Steps that stand out: over 1 XP, which rounding would explain, a tenth or more of the height, and
 * over four times as steep as the line on either side. So a steady slope has none, however steep.
 */
export function cliffs(xs: readonly number[], heights: readonly (number | undefined)[]): Stretch[] {
  const rise = (index: number): number => (heights[index + 1] ?? NaN) - (heights[index] ?? NaN);
  const slope = (index: number): number =>
    rise(index) / ((xs[index + 1] ?? NaN) - (xs[index] ?? NaN));
  return heights.flatMap((height = 0, index): Stretch[] => {
    const taller = Math.max(Math.abs(height), Math.abs(height + rise(index)));
    const isLarge = Math.abs(rise(index)) > 1 && Math.abs(rise(index)) >= LEAST_SHARE * taller;
    const beside = [slope(index - 1), slope(index + 1)].filter((each) => !Number.isNaN(each));
    const standsOut = beside.every((each) => each / slope(index) < 1 / LEAST_STEEPNESS);
    return isLarge && beside.length > 0 && standsOut ? [[index, index + 1]] : [];
  });
}
