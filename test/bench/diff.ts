import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { mutantsOf } from '../rules/diff/mutants.js';
import { api } from './built.js';
import { printMachine, target } from './measure.js';

const FIGHTS = 100_000;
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

/** Only `handle` is timed, on typical fights at every level, or else on streaks of wins. */
function fightsOf(rulebook: ReturnType<typeof api.checkRulebook>) {
  const [chain, dice] = [api.buildChain(rulebook), api.seededDice('bench')];
  const typical = rulebook.typicalFight && api.typicalFight(rulebook);
  const fights = Array.from({ length: 1000 }, (_, at) => {
    const level = 1 + (at % (rulebook.levels?.length ?? 1));
    const facts = typical?.(api.createCharacter({ level }), dice);
    return api.fightOf({ ...(facts ?? { winStreak: at % 7, baseXp: 100 }), level });
  });
  return () => {
    for (let at = 0; at < FIGHTS; at++) {
      const [player, fight] = fights[at % fights.length]!;
      chain.handle(player, fight, dice);
    }
  };
}

/** A file without a chain has no fights: in their place, a creature with every buff on. */
function creaturesOf(rulebook: ReturnType<typeof api.checkRulebook>) {
  const buffs = Object.keys(rulebook.buffs!).reduce(
    (all, id) => all.with(id),
    api.buildModifiers(rulebook),
  );
  const stats = Object.fromEntries(Object.keys(rulebook.stats!).map((name) => [name, 100]));
  const hero = { name: 'Hero', level: 10, stats };
  return () => {
    for (let at = 0; at < FIGHTS; at++) buffs.handle(hero);
  };
}

printMachine();
// PRESETS=mmo,moba times only those.
const only = process.env.PRESETS?.split(',').map((name) => `${name}.json`);
for (const name of only ?? readdirSync('assets/rulebooks')) {
  const file = JSON.parse(readFileSync(`assets/rulebooks/${name}`, 'utf8'));
  const all = mutantsOf(file).map(([, mutant]) => mutant as never);
  const mutants = all.filter((_, at) => at % Math.ceil(all.length / EDITS) === 0);
  const fights = milliseconds((file.chain ? fightsOf : creaturesOf)(api.checkRulebook(file)));
  const runs = mutants.map((mutant) => {
    const tables = milliseconds(() => [api.levelTable(file), api.levelTable(mutant)]);
    const diff = milliseconds(() =>
      assert.notEqual(api.diffRulebooks(file, mutant).edits.length, 0),
    );
    return { tables, diff, share: diff / (2 * tables + fights) };
  });
  const { tables, diff, share } = runs.reduce((worst, run) =>
    run.share > worst.share ? run : worst,
  );
  target(
    `${name}: the slowest of ${runs.length} diffs takes ${diff.toFixed(0)} ms; its two level tables ${tables.toFixed(0)}, and 100,000 fights ${fights.toFixed(0)}: ${share.toFixed(2)} of twice the tables plus the fights (at most 1)`,
    share <= 1,
  );
}
