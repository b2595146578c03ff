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

function milliseconds(runs: number) {
  const start = performance.now();
  assert.equal(api.pace({ ...career, runs }).at(-1)?.level, 100);
  return performance.now() - start;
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
