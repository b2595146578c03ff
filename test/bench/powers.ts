import assert from 'node:assert/strict';
import { api, preset } from './built.js';
import { measure, printMachine, target } from './measure.js';

// Levels and parties as a real game has them: each enemy is near the player's level.
const setting = api.seededDice('benchmark');
const fights = Array.from({ length: 1000 }, () => {
  const level = setting.roll(99);
  const enemyLevel = Math.max(1, level + setting.roll(11) - 6);
  const own = { party: setting.roll(4), ally: Math.max(1, level + setting.roll(7) - 4) };
  const facts = {
    level,
    enemyLevel,
    baseXp: 20 + setting.roll(400),
    yield: setting.roll(255),
    ...own,
  };
  return { facts, battle: api.fightOf(facts) };
});

const chain = api.buildChain({
  version: 1,
  mode: 'stack',
  facts: { party: { kind: 'whole' }, ally: { kind: 'whole' } },
  values: { mine: '(level + 10) ^ 2.71', theirs: '(party - 1) * (ally + 10) ^ 2.71' },
  chain: [
    {
      type: 'adjust',
      id: 'gap',
      to: 'total * ((level + 5) / (level + 5 + abs(levelGap) ^ 2.5)) ^ 1.5',
    },
    { type: 'adjust', id: 'share', to: 'total * mine / (mine + theirs)' },
  ],
});
const inFloats = ({ level, enemyLevel, baseXp, party, ally }: (typeof fights)[number]['facts']) => {
  const gap = ((level + 5) / (level + 5 + Math.abs(enemyLevel - level) ** 2.5)) ** 1.5;
  const [mine, theirs] = [(level + 10) ** 2.71, (party - 1) * (ally + 10) ** 2.71];
  return Math.floor((baseXp * gap * mine) / (mine + theirs) + 1e-9) - baseXp;
};
const [dice, catcher] = [api.loadedDice(), api.buildChain(preset('monster-catcher'))];
const runs = {
  'four fractional powers': () => fights.map(({ battle }) => chain.handle(...battle, dice)),
  'the same in floating point': () => fights.map(({ facts }) => inFloats(facts)),
  'monster-catcher': () => fights.map(({ battle }) => catcher.handle(...battle, dice)),
};

printMachine();
const start = performance.now();
assert.deepEqual(runs['four fractional powers'](), runs['the same in floating point']());
const first = ((performance.now() - start) * 1e6) / fights.length;
const times = await measure(
  Object.entries(runs).map(([name, run]) => ({ name, operations: fights.length, run })),
);
const show = (name: string, ns: number) =>
  console.log(`${name.padEnd(32)}${ns.toFixed(0).padStart(9)} ns`);
Object.keys(runs).forEach((name, i) => show(name, times[i]!));
show('the first 1,000 fights', first);

/** A file of so many links, which all call one table with ten times as many rows. */
function reading(links: number) {
  const rate = Object.fromEntries(Array.from({ length: 10 * links }, (_, n) => [n, 1 + n / 1000]));
  const chain = Array.from({ length: links }, (_, n) => ({
    type: 'adjust',
    id: `link-${n}`,
    to: `total * rate(level + ${n})`,
  }));
  const text = JSON.stringify({ version: 1, tables: { rate }, chain });
  return { name: 'reading', operations: 1e6, run: () => api.buildChain(api.parseRulebook(text)) };
}
const [small, large] = (await measure([reading(100), reading(1000)])) as [number, number];

console.log();
const share = times[0]! / times[2]!;
target(`the powers take ${share.toFixed(1)}× monster-catcher's time (at most 10)`, share <= 10);
target(
  `reading and building 1,000 links on 10,000 rows takes ${large.toFixed(0)} ms, ${(large / small).toFixed(1)}× a tenth of that file (at most 15)`,
  large / small <= 15,
);
