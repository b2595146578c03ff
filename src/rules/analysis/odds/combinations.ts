// How the distributions of a term's operands combine into its own.
import { compare, type Real } from '../../formula/real.js';
import type { Distribution, DistributionBuilder } from './distribution.js';

export type Apply = (...values: Real[]) => Real;

/** Applies a function to every choice of one value from each distribution. */
export function everyCombination(
  distributions: readonly Distribution[],
  apply: Apply,
  into: DistributionBuilder,
): void {
  const chosen: Real[] = [];
  function choose(place: number, weight: bigint): void {
    const { values, weights } = distributions[place] as Distribution;
    for (let index = 0; index < values.length; index++) {
      chosen[place] = values[index] as Real;
      const ways = values.length === 1 ? weight : weight * (weights[index] as bigint);
      if (place + 1 < distributions.length) choose(place + 1, ways);
      else into.add(apply(...chosen), ways);
    }
  }
  choose(0, 1n);
}

interface Row {
  readonly value: Real;
  readonly weight: bigint;
}

/**
 * The same for a comparison or `max`, which gives one answer for a value and all that it beats, so
 * that they need no pairs. For `min`, `direction` is -1: the lower beats the higher.
 */
export function byRank(
  a: Distribution,
  b: Distribution,
  direction: number,
  apply: Apply,
  into: DistributionBuilder,
): void {
  const order = (x: Row, y: Row): number => direction * compare(x.value, y.value);
  const rowsOf = ({ values, weights }: Distribution): Row[] =>
    values.map((value, index) => ({ value, weight: weights[index] as bigint })).sort(order);

  function sweep(own: readonly Row[], others: readonly Row[], call: Apply, ties: boolean): void {
    let [next, beaten] = [0, 0n];
    const other = (index: number): Row => others[index] as Row;
    for (const row of own) {
      while (next < others.length && order(other(next), row) < 0) beaten += other(next++).weight;
      if (next > 0) into.add(call(row.value, other(0).value), row.weight * beaten);
      for (let at = next; ties && at < others.length && order(other(at), row) === 0; at++) {
        into.add(call(row.value, other(at).value), row.weight * other(at).weight);
      }
    }
  }
  const [left, right] = [rowsOf(a), rowsOf(b)];
  sweep(left, right, apply, true);
  sweep(right, left, (y, x) => apply(x, y), false);
}
