import assert from 'node:assert/strict';
import type { Creature } from '../../src/rules/index.js';
import { api } from './built.js';
import { contenderOver, measure, printMachine, target } from './measure.js';

interface Buff {
  kind: 'add' | 'percent' | 'scale' | 'cap';
  stat: string;
  amount: number;
  turns: number | undefined;
}

const TEN: Buff[] = [
  { kind: 'add', stat: 'attack', amount: 5, turns: undefined },
  { kind: 'add', stat: 'defence', amount: 3, turns: 4 },
  { kind: 'percent', stat: 'attack', amount: 25, turns: undefined },
  { kind: 'add', stat: 'speed', amount: -2, turns: 2 },
  { kind: 'scale', stat: 'maxHealth', amount: 110, turns: undefined },
  { kind: 'scale', stat: 'attack', amount: 115, turns: 3 },
  { kind: 'percent', stat: 'speed', amount: 50, turns: 1 },
  { kind: 'scale', stat: 'defence', amount: 80, turns: 5 },
  { kind: 'add', stat: 'maxHealth', amount: 20, turns: undefined },
  { kind: 'cap', stat: 'attack', amount: 60, turns: undefined },
];

/** What a game would write for itself: no checks, and nothing to explain or save. */
function handleByHand(buffs: Buff[], creature: Creature) {
  const stats = { ...creature.stats };
  for (const { kind, stat, amount } of buffs) {
    let value = stats[stat]!;
    if (kind === 'add') value += amount;
    else if (kind === 'percent') value += Math.floor((creature.stats[stat]! * amount) / 100);
    else if (kind === 'scale') value = Math.floor((value * amount) / 100);
    else value = Math.min(value, amount);
    stats[stat] = Math.max(0, value);
  }
  return { ...creature, stats };
}

function tickByHand(buffs: Buff[]) {
  const later: Buff[] = [];
  for (const buff of buffs) {
    if (buff.turns === undefined) later.push(buff);
    else if (buff.turns > 1) later.push({ ...buff, turns: buff.turns - 1 });
  }
  return later;
}

const KINDS = { add: api.AddStat, percent: api.AddPercent, scale: api.ScaleStat, cap: api.CapStat };
const chainOf = (buffs: Buff[]) =>
  new api.ModifierChain(
    buffs.map(({ kind, stat, amount, turns }) => new KINDS[kind](stat, amount, { turns })),
  );

const dice = api.seededDice('benchmark');
const creatures = Array.from({ length: 1000 }, () => ({
  name: 'Orc',
  stats: {
    attack: dice.roll(50),
    defence: dice.roll(20),
    speed: dice.roll(10),
    maxHealth: dice.roll(200),
  },
}));

const hundred = Array.from({ length: 10 }, () => TEN).flat();
const [chain, long] = [chainOf(TEN), chainOf(hundred)];
for (const creature of creatures) {
  assert.deepEqual(chain.handle(creature), handleByHand(TEN, creature));
  assert.deepEqual(long.tick().handle(creature), handleByHand(tickByHand(hundred), creature));
}

const contender = contenderOver(creatures);

printMachine();
const contenders = [
  contender('hand-written loop, 10 modifiers', 30, (one) => handleByHand(TEN, one)),
  contender('handle, 10 modifiers', 30, (one) => chain.handle(one)),
  contender('handle, 100 modifiers', 3, (one) => long.handle(one)),
  contender('hand-written tick, 10 modifiers', 30, () => tickByHand(TEN)),
  contender('tick, 10 modifiers', 30, () => chain.tick()),
  contender('tick, 100 modifiers', 3, () => long.tick()),
];
const times = await measure(contenders);
contenders.forEach(({ name }, i) => {
  console.log(`${name.padEnd(32)}${times[i]!.toFixed(1).padStart(9)} ns`);
});
console.log();

for (const [name, first] of Object.entries({ handle: 0, tick: 3 })) {
  const [byHand, ten, many] = times.slice(first) as [number, number, number];
  target(
    `${name} takes ${(ten / byHand).toFixed(2)}× the hand-written time (at most 5)`,
    ten / byHand <= 5,
  );
  target(
    `${name} takes ${(many / ten).toFixed(1)}× as long on 100 modifiers as on 10 (at most 12)`,
    many / ten <= 12,
  );
}
