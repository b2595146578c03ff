import type { Sketch } from './sketch.js';

export interface Order {
  /** Indexes of the sketches, first to last. */
  order: number[];
  /** The mean payout. */
  mean: number;
  /** Of reaching the stake. */
  chance: number;
}

/** Keeps a product such as 100 × 1.15 from being rounded down to 114. */
const DUST = 1e-7;

/** Every order of the links, with what it pays. Orders that begin alike share their work. */
export function everyOrder(links: readonly Sketch[], base: number, stake: number): Order[] {
  const found: Order[] = [];

  /** `going` pairs each total that is still on its way with its chance. */
  function extend(sofar: Order, going: number[]): void {
    const last = sofar.order.length === links.length - 1;
    links.forEach((link, index) => {
      if (sofar.order.includes(index)) return;
      let { mean, chance } = sofar;
      const next: number[] = [];
      for (const way of link) {
        for (let at = 0; at < going.length; at += 2) {
          const total = Math.max(0, (going[at] ?? 0) * way.times + way.plus);
          const weight = (going[at + 1] ?? 0) * way.chance;
          if (way.stops || last) {
            mean += weight * Math.floor(total + DUST);
            if (total + DUST >= stake) chance += weight;
          } else next.push(total, weight);
        }
      }
      const longer = { order: [...sofar.order, index], mean, chance };
      if (last) found.push(longer);
      else extend(longer, next);
    });
  }

  extend({ order: [], mean: 0, chance: 0 }, [base, 1]);
  return found;
}

/** The highest mean payout of any order, before rounding. Far quicker than `everyOrder`. */
export function bestMean(links: readonly Sketch[], base: number): number {
  const share = (link: Sketch, stops: boolean, part: (way: Sketch[0]) => number): number =>
    link.reduce((sum, way) => sum + (way.stops === stops ? way.chance * part(way) : 0), 0);
  const means = links.map((link) => ({
    goesOn: share(link, false, () => 1),
    times: share(link, false, ({ times }) => times),
    plus: share(link, false, ({ plus }) => plus),
    endTimes: share(link, true, ({ times }) => times),
    endPlus: share(link, true, ({ plus }) => plus),
  }));

  // A start is dropped if another of the same links has paid out as much, and has as much to come.
  const starts: { ended: number; total: number }[][] = [];
  let most = 0;

  /** `used` has a bit for each link placed. `total` is weighted by `going`, the chance to get here. */
  function extend(used: number, going: number, ended: number, total: number): void {
    if (used === (1 << links.length) - 1) most = Math.max(most, ended + total);
    const rivals = (starts[used] ??= []);
    if (rivals.some((rival) => ended <= rival.ended + DUST && total <= rival.total + DUST)) return;
    rivals.push({ ended, total });
    for (let index = 0; index < means.length; index++) {
      const link = means[index];
      if (!link || used & (1 << index)) continue;
      extend(
        used | (1 << index),
        going * link.goesOn,
        ended + total * link.endTimes + going * link.endPlus,
        Math.max(0, total * link.times + going * link.plus),
      );
    }
  }
  extend(0, 1, 0, base);
  return most;
}

/** The item with the highest score. Of equals, the first. */
export function highest<T>(items: readonly T[], score: (item: T) => number): T | undefined {
  let [best, most]: [T | undefined, number] = [undefined, -Infinity];
  for (const item of items) {
    const value = score(item);
    if (value > most + DUST) [best, most] = [item, value];
  }
  return best;
}
