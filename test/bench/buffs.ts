import assert from 'node:assert/strict';
import type { Creature, ModifierChain } from '../../src/rules/index.js';
import { api } from './built.js';
import { contenderOver, measure, printMachine, target } from './measure.js';

type Stat = 'strength' | 'attack' | 'defence' | 'speed';
interface Buff {
  stat: Stat;
  pool: 'add' | 'percent' | 'times' | 'slow';
  amount: number;
  turns?: number;
}

const TEN: Buff[] = [
  { stat: 'strength', pool: 'add', amount: 3 },
  { stat: 'attack', pool: 'add', amount: 5 },
  { stat: 'attack', pool: 'percent', amount: 25, turns: 7200 },
  { stat: 'attack', pool: 'times', amount: 1.15, turns: 5400.5 },
  { stat: 'defence', pool: 'add', amount: 3, turns: 4000 },
  { stat: 'defence', pool: 'percent', amount: 12.5 },
  { stat: 'defence', pool: 'times', amount: 0.9, turns: 9000 },
  { stat: 'speed', pool: 'add', amount: 45 },
  { stat: 'speed', pool: 'slow', amount: 30, turns: 3700 },
  { stat: 'speed', pool: 'slow', amount: 20, turns: 3800 },
];

const STATS = {
  strength: {},
  attack: { derived: '2 * strength' },
  defence: {},
  speed: {
    steps: [
      { sum: 'add', to: 'value + add' },
      { highest: 'slow', to: 'value * (1 - slow / 100)' },
      { to: 'value > 400 ? 400 + (value - 400) / 2 : value' },
    ],
  },
};

const emptyPools = () => ({ add: 0, percent: 0, times: 1, slow: 0 });
const usual = (base: number, { add, percent, times }: ReturnType<typeof emptyPools>) =>
  Math.max(0, Math.floor((base + add) * (1 + percent / 100) * times));

/**
 * What a game would write for itself: floats, no checks, and nothing to explain or save. It spreads
 * no object, since that alone can take longer than all the rest.
 */
function handleByHand(buffs: Buff[], { name, stats }: Creature) {
  const pools = {
    strength: emptyPools(),
    attack: emptyPools(),
    defence: emptyPools(),
    speed: emptyPools(),
  };
  for (const { stat, pool, amount } of buffs) {
    const sums = pools[stat];
    if (pool === 'add') sums.add += amount;
    else if (pool === 'percent') sums.percent += amount;
    else if (pool === 'times') sums.times *= amount;
    else sums.slow = Math.max(sums.slow, amount);
  }
  const own = stats as Record<Stat, number>;
  const strength = usual(own.strength, pools.strength);
  const speed = (own.speed + pools.speed.add) * (1 - pools.speed.slow / 100);
  return {
    name,
    stats: {
      strength,
      attack: usual(own.attack + 2 * strength, pools.attack),
      defence: usual(own.defence, pools.defence),
      speed: Math.max(0, Math.floor(speed > 400 ? 400 + (speed - 400) / 2 : speed)),
    },
  };
}

function tickByHand(buffs: Buff[], elapsed: number) {
  const later: Buff[] = [];
  for (const buff of buffs) {
    const { stat, pool, amount, turns } = buff;
    if (turns === undefined) later.push(buff);
    else if (turns > elapsed) later.push({ stat, pool, amount, turns: turns - elapsed });
  }
  return later;
}

function chainOf(buffs: Buff[]): ModifierChain {
  const filed = buffs.map(({ stat, pool, amount, turns }, index) => [
    `buff-${index}`,
    { turns, stats: { [stat]: { [pool]: amount } } },
  ]);
  const empty = api.buildModifiers({ version: 1, stats: STATS, buffs: Object.fromEntries(filed) });
  return buffs.reduce((chain, _, index) => chain.with(`buff-${index}`), empty);
}

const dice = api.seededDice('benchmark');
const creatures = Array.from({ length: 1000 }, () => ({
  name: 'Orc',
  stats: {
    strength: dice.roll(20),
    attack: dice.roll(50),
    defence: dice.roll(20),
    speed: 200 + dice.roll(500),
  },
}));

const hundred = Array.from({ length: 10 }, () => TEN).flat();
const [chain, long] = [chainOf(TEN), chainOf(hundred)];
let short = 0;
for (const creature of creatures) {
  for (const [ours, buffs] of [[chain, TEN] as const, [long, hundred] as const]) {
    const { stats } = ours.handle(creature);
    assert.deepEqual(stats, ours.explain(creature).creature.stats);
    const floats = Object.entries(handleByHand(buffs, creature).stats);
    const gaps = floats.map(([stat, value]) => stats[stat]! - value);
    assert(gaps.every((gap) => gap === 0 || gap === 1));
    if (ours === chain && gaps.includes(1)) short += 1;
  }
}

const contender = contenderOver(creatures);

printMachine();
const FRAME = 1 / 60;
const contenders = [
  contender('hand-written floats, 10 buffs', 20, (one) => handleByHand(TEN, one)),
  contender('handle, 10 buffs', 20, (one) => chain.handle(one)),
  contender('handle, 100 buffs', 2, (one) => long.handle(one)),
  contender('hand-written tick, 10 buffs', 20, () => tickByHand(TEN, FRAME)),
  contender('tick of a frame, 10 buffs', 20, () => chain.tick(FRAME)),
  contender('tick of a frame, 100 buffs', 2, () => long.tick(FRAME)),
  contender('tick of an hour, 10 buffs', 20, () => chain.tick(3600)),
];
const times = await measure(contenders);
contenders.forEach(({ name }, i) => {
  console.log(`${name.padEnd(32)}${times[i]!.toFixed(1).padStart(9)} ns`);
});
console.log(`\nThe floats leave ${short} of ${creatures.length} creatures a point short.\n`);

for (const [name, first] of Object.entries({ handle: 0, tick: 3 })) {
  const [byHand, ten, many] = times.slice(first) as [number, number, number];
  target(
    `${name} takes ${(ten / byHand).toFixed(2)}× the hand-written time (at most 5)`,
    ten / byHand <= 5,
  );
  target(
    `${name} takes ${(many / ten).toFixed(1)}× as long on 100 buffs as on 10 (at most 12)`,
    many / ten <= 12,
  );
}
const hour = times[6]! / times[4]!;
target(
  `tick takes ${hour.toFixed(2)}× as long for an hour as for a frame (at most 1.2)`,
  hour <= 1.2,
);
