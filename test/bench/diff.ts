import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { mutantsOf } from '../rules/diff/mutants.js';
import { api } from './built.js';
import { largeGame } from './large-game.js';
import { printMachine, target } from './measure.js';

const EDITS = 3;

/** The least of as many runs as fit in a second. */
function milliseconds(run: () => unknown) {
  const times: number[] = [];
  for (let spent = 0; spent < 1000 && times.length < 100; spent += times.at(-1)!) {
    const [start, used] = [performance.now(), process.cpuUsage()];
    run();
    const { user, system } = process.cpuUsage(used);
    // On a busy machine the clock runs on while we wait; the processor's time counts every thread.
    times.push(Math.min(performance.now() - start, (user + system) / 1000));
  }
  return times.reduce((a, b) => Math.min(a, b));
}

printMachine();
for (const [size, most] of [
  [1, 3500],
  [10, 20_000],
] as const) {
  const [before, after] = [largeGame(size, false), largeGame(size, true)];
  const all = milliseconds(() => {
    const { winners, losers, stats } = api.diffRulebooks(before, after);
    assert.ok([winners, losers, stats].every(({ length }) => length > 0));
  });
  const first = milliseconds(() => api.diffRulebooks(before, after, { levels: false }));
  target(
    `${30 * size} links and ${100 * size} levels: a diff takes ${all.toFixed(0)} ms (at most ${most}), and ${first.toFixed(0)} without the levels`,
    all <= most,
  );
}

// PRESETS=mmo,moba times only those.
const only = process.env.PRESETS?.split(',').map((name) => `${name}.json`);
for (const name of only ?? readdirSync('assets/rulebooks')) {
  const file = JSON.parse(readFileSync(`assets/rulebooks/${name}`, 'utf8'));
  const all = mutantsOf(file).map(([, mutant]) => mutant as never);
  const mutants = all.filter((_, at) => at % Math.ceil(all.length / EDITS) === 0);
  const slowest = Math.max(
    ...mutants.map((mutant) => milliseconds(() => api.diffRulebooks(file, mutant))),
  );
  target(
    `${name}: the slowest of ${mutants.length} diffs takes ${slowest.toFixed(0)} ms (at most 3500)`,
    slowest <= 3500,
  );
}
