// The distribution of a sum of plain dice, such as 100d6 + 2d8, without trying their combinations.
import { spend } from '../../budget.js';
import { TooWide, type Distribution } from './distribution.js';
import { lcm } from './weights.js';

/** How many dice there are of each number of sides. */
export type Pool = ReadonlyMap<number, number>;

/** Besides the digits of its weight. */
const WORDS_OF_A_SUM = 4;

/** The sum of some dice and a whole number, in up to `memory` words. */
export function diceSum(pool: Pool, plus: number, memory: number): Distribution {
  let [least, length, digits, denominator, primes] = [plus, 1, 0, 1n, 1n];
  for (const [sides, count] of pool) {
    least += count;
    length += count * (sides - 1);
    digits += (count * Math.log2(sides)) / 64;
    denominator *= BigInt(sides) ** BigInt(count);
    primes = lcm(primes, BigInt(sides));
  }
  const size = length * (WORDS_OF_A_SUM + digits);
  if (size > memory) throw new TooWide(denominator);

  // The most numerous cost one step together, and each other die one more.
  const [most, ...others] = [...pool].sort(([, a], [, b]) => b - a);
  const steps = others.reduce((sum, [, count]) => sum + count, 1);
  spend(steps * length * (1 + digits / 32));
  let weights = alike(...(most as [number, number]));
  for (const [sides, count] of others) {
    for (let die = 0; die < count; die++) weights = withDie(weights, sides);
  }
  return { denominator, primes, values: weights.map((_, index) => least + index), weights, size };
}

/**
 * The ways to roll each sum of equal dice, from the lowest: the terms of P = ((1 − xˢ) / (1 − x))ⁿ.
 * Each follows from three earlier ones, since (1 − x)(1 − xˢ)P′ = n(1 − s·xˢ⁻¹ + (s − 1)xˢ)P.
 */
function alike(sides: number, count: number): bigint[] {
  if (count === 1) return Array<bigint>(sides).fill(1n);
  const last = count * (sides - 1);
  const ways = [1n];
  const term = (index: number, factor: number): bigint =>
    index < 0 ? 0n : (ways[index] as bigint) * BigInt(factor);
  for (let k = 1; 2 * k <= last; k++) {
    const sum =
      term(k - 1, count + k - 1) +
      term(k - sides, k - sides - count * sides) +
      term(k - sides - 1, last - k + sides + 1);
    ways.push(sum / BigInt(k));
  }
  // The upper half mirrors the lower.
  while (ways.length <= last) ways.push(ways[last - ways.length] as bigint);
  return ways;
}

function withDie(ways: readonly bigint[], sides: number): bigint[] {
  const sums: bigint[] = [];
  for (let [index, window] = [0, 0n]; index < ways.length + sides - 1; index++) {
    if (index < ways.length) window += ways[index] as bigint;
    if (index >= sides) window -= ways[index - sides] as bigint;
    sums.push(window);
  }
  return sums;
}
