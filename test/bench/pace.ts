import assert from 'node:assert/strict';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { api, preset } from './built.js';
import { printMachine, target } from './measure.js';

setFlagsFromString('--expose-gc');
const collectGarbage: () => void = runInNewContext('gc');

const rulebook = preset('monster-catcher');
const career = {
  chain: api.buildChain(rulebook),
  levels: rulebook.levels,
  fight: api.typicalFight(rulebook),
};

function timed<Result>(work: () => Result): [Result, number] {
  const start = performance.now();
  return [work(), performance.now() - start];
}

function milliseconds(runs: number) {
  const [rows, time] = timed(() => api.pace({ ...career, runs }));
  assert.equal(rows.at(-1)?.level, 100);
  return time;
}

/** How much the live heap grows from the end of one career to the end of a later one. */
function kilobytesBetween(first: number, last: number) {
  const heaps: number[] = [];
  const onProgress = (done: number) => {
    if (done !== first && done !== last) return;
    collectGarbage();
    heaps.push(process.memoryUsage().heapUsed);
  };
  api.pace({ ...career, runs: last, onProgress });
  return (heaps[1]! - heaps[0]!) / 1000;
}

printMachine();
milliseconds(200);
const [few, many] = [milliseconds(300), milliseconds(3000)];
const growth = kilobytesBetween(300, 3000);
target(
  `300 careers take ${few.toFixed(0)} ms and 3,000 take ${many.toFixed(0)}: ${(many / few).toFixed(1)}× (at most 15)`,
  many / few <= 15,
);
// Keeping each career's 99 counts would take over 2,000 kB.
target(
  `from career 300 to 3,000 the heap grows ${growth.toFixed(0)} kB (at most 500)`,
  growth <= 500,
);

for (const name of ['mmo', 'dungeon-crawler']) {
  const game = preset(name);
  const [table, quick] = timed(() => api.levelTable(game));
  const [rows, slow] = timed(() =>
    api.pace({ chain: api.buildChain(game), levels: game.levels, fight: api.typicalFight(game) }),
  );
  // How much of the allowed 3%, or one fight, the worst level uses.
  const off = (actual: number, mean: number) => Math.abs(actual - mean) / Math.max(1, 0.03 * mean);
  const worst = Math.max(
    ...rows.flatMap(({ mean }, index) => [
      off(table[index + 1]!.fightsSoFar!, mean),
      off(table[index]!.fights!, mean - (rows[index - 1]?.mean ?? 0)),
    ]),
  );
  target(
    `${name}: levelTable takes ${quick.toFixed(0)} ms and 1,000 careers ${slow.toFixed(0)}: ${(slow / quick).toFixed(0)}× quicker (at least 20)`,
    slow / quick >= 20,
  );
  target(
    `${name}: its worst figure is off by ${(100 * worst).toFixed(0)}% of what is allowed (3% or one fight)`,
    worst <= 1,
  );
}
