import { compare, type Real } from '../../formula/real.js';
import type { Gathering, Spread } from './spread.js';

export type Apply = (...values: Real[]) => Real;

/** Applies a function to every choice of one value from each spread. */
export function everyChoice(spreads: readonly Spread[], apply: Apply, into: Gathering): void {
  const chosen: Real[] = [];
  function choose(place: number, weight: bigint): void {
    const { values, weights } = spreads[place] as Spread;
    for (let index = 0; index < values.length; index++) {
      chosen[place] = values[index] as Real;
      const ways = values.length === 1 ? weight : weight * (weights[index] as bigint);
      if (place + 1 < spreads.length) choose(place + 1, ways);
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
  a: Spread,
  b: Spread,
  direction: number,
  apply: Apply,
  into: Gathering,
): void {
  const order = (x: Row, y: Row): number => direction * compare(x.value, y.value);
  const rowsOf = ({ values, weights }: Spread): Row[] =>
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
