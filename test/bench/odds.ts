import assert from 'node:assert/strict';
import { api } from './built.js';
import { measure, printMachine, target } from './measure.js';

/** The ways to roll each sum, from the lowest. It makes no fractions and no mean, as `odds` must. */
function convolution(count: number, sides: number): bigint[] {
  const die = Array<bigint>(sides).fill(1n);
  let ways = [1n];
  for (let rolled = 0; rolled < count; rolled++) {
    const next = Array<bigint>(ways.length + sides - 1).fill(0n);
    for (let sum = 0; sum < ways.length; sum++) {
      for (let face = 0; face < sides; face++) next[sum + face]! += ways[sum]! * die[face]!;
    }
    ways = next;
  }
  return ways;
}

const SUMS = [
  { name: '7d6, written with roll', xp: Array(7).fill('roll(6)').join(' + '), dice: [7, 6, 0] },
  { name: '8d10 + 5', xp: '8d10 + 5', dice: [8, 10, 5] },
  { name: '100d6', xp: '100d6', dice: [100, 6, 0] },
] as const;

printMachine();
const battle = api.fightOf({});
for (const { name, xp, dice } of SUMS) {
  const [count, sides, plus] = dice;
  const chain = api.buildChain({ version: 1, chain: [{ type: 'bonus', xp }] });
  const all = BigInt(sides) ** BigInt(count);
  assert.deepEqual(
    api.odds(chain, ...battle).outcomes.map(({ xp, probability: { n, d } }) => [xp, (n * all) / d]),
    convolution(count, sides).map((ways, index) => [count + plus + index, ways]),
  );
  const operations = Math.ceil(20_000 / count ** 2);
  const repeated = (work: () => unknown) => () => {
    for (let done = 0; done < operations; done++) work();
  };
  const [plain, ours] = (await measure([
    { name: 'convolution', operations, run: repeated(() => convolution(count, sides)) },
    { name: 'odds', operations, run: repeated(() => api.odds(chain, ...battle)) },
  ])) as [number, number];
  const micros = (nanos: number) => `${(nanos / 1000).toFixed(0)} µs`;
  target(
    `${name}: odds takes ${micros(ours)} and a plain convolution ${micros(plain)}: ${(ours / plain).toFixed(2)}× (at most 3)`,
    ours / plain <= 3,
  );
}
