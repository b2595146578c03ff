import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import v8 from 'node:v8';
import vm from 'node:vm';
import type { Actor } from '../../src/rules/index.js';
import { api, preset } from './built.js';
import { contenderOver, measure, printMachine, target, type Contender } from './measure.js';

v8.setFlagsFromString('--expose-gc');
const collectGarbage: () => void = vm.runInNewContext('gc');

const CROWD = 500;
/** A contender's turn is so many creatures' frames, which is long enough to warm the processor's caches. */
const TURN = 200_000;
const rules = api.loadRules(readFileSync('assets/rulebooks/survivors.json'));
/** Frames are never quite even. */
const deltaOf = (frame: number) => (16.4 + (frame % 7) / 10) / 1000;
/** Longer than the benchmark runs. */
const LONG = { turns: 1e5 };
const ownStats = (index: number) => ({
  attack: 5 + (index % 9),
  health: 30,
  speed: 60 + (index % 50),
});

interface PlainBuff {
  id: string;
  source: number;
  left: number;
  attack: number;
  percent: number;
  aura: number;
  slow: number;
}
interface Enemy {
  own: ReturnType<typeof ownStats>;
  buffs: PlainBuff[];
}

const plainBuff = (id: string, left: number, amounts: Partial<PlainBuff>): PlainBuff => ({
  id,
  source: 0,
  left,
  attack: 1,
  percent: 0,
  aura: 0,
  slow: 0,
  ...amounts,
});

/** What a game would write for itself: plain arrays and floats, with no checks and no garbage. */
function stepByHand({ own, buffs }: Enemy, seconds: number) {
  let [attack, percent, aura, slow] = [own.attack, 0, 0, 0];
  for (let index = buffs.length - 1; index >= 0; index--) {
    const buff = buffs[index]!;
    buff.left -= seconds;
    if (buff.left <= 0) {
      buffs.splice(index, 1);
      continue;
    }
    attack *= buff.attack;
    percent += buff.percent;
    aura = Math.max(aura, buff.aura);
    slow = Math.max(slow, buff.slow);
  }
  const speed = own.speed * (1 + percent / 100) * (1 + aura / 100) * (1 - slow / 100);
  return Math.floor(attack) + Math.floor(speed);
}

function auraByHand({ buffs }: Enemy, source: number, power: number) {
  const buff = buffs.find((each) => each.id === 'war-aura' && each.source === source);
  if (buff) buff.left = Math.max(buff.left, 0.5);
  else buffs.push(plainBuff('war-aura', 0.5, { source, aura: power }));
}

const enemies = (): Enemy[] =>
  Array.from({ length: CROWD }, (_, index) => ({
    own: ownStats(index),
    buffs: [plainBuff('frenzy', 1e5, { attack: 2 }), plainBuff('haste', 1e5, { percent: 50 })],
  }));

function actors(count = CROWD) {
  return Array.from({ length: count }, (_, index) => {
    const actor = rules.actor(ownStats(index));
    actor.add('frenzy', LONG);
    actor.add('haste', LONG);
    return actor;
  });
}

function stepActor(actor: Actor, seconds: number) {
  actor.tick(seconds);
  const { stats } = actor;
  return stats.attack! + stats.speed!;
}

/** Each contender has a loop of its own, as a game has, so that the engine can inline its calls. */
function frames(
  name: string,
  count: number,
  frame: (seconds: number, turn: number) => number,
): Contender {
  const length = name.startsWith('chains') ? 20 : TURN / count;
  let turn = 0;
  function run() {
    let sum = 0;
    for (const end = turn + length; turn < end; turn++) sum += frame(deltaOf(turn), turn);
    return sum;
  }
  return { name, operations: length * count, run };
}

function quietActors(name: string, crowd: Actor[]) {
  return frames(name, crowd.length, (seconds) => {
    let sum = 0;
    for (const actor of crowd) sum += stepActor(actor, seconds);
    return sum;
  });
}

/** One in a hundred is chilled or thawed each frame. */
const changes = (index: number, turn: number) => (index + turn) % 100 === 0;

const [quiet, inAura, changing] = [enemies(), enemies(), enemies()];
const [crowd, auraCrowd, changingCrowd] = [actors(), actors(), actors()];
const noBuffs = api.buildModifiers(rules.rulebook);
const chains = () =>
  Array.from({ length: CROWD }, (_, index) => ({
    base: { name: 'Bat', stats: { ...ownStats(index), cooldown: 0, growth: 0 } },
    buffs: noBuffs.with('frenzy', LONG).with('haste', LONG),
  }));
const [chained, chainedInAura] = [chains(), chains()];

function stepChain(one: (typeof chained)[0], seconds: number) {
  one.buffs = one.buffs.tick(seconds);
  const { stats } = one.buffs.handle(one.base);
  return stats.attack + stats.speed;
}

quiet.forEach((enemy, index) => {
  const ours = stepActor(crowd[index]!, 0);
  assert.deepEqual([stepByHand(enemy, 0), stepChain(chained[index]!, 0)], [ours, ours]);
});

const contenders = [
  frames('hand-written, a quiet frame', CROWD, (seconds) => {
    let sum = 0;
    for (const enemy of quiet) sum += stepByHand(enemy, seconds);
    return sum;
  }),
  quietActors('actors, a quiet frame', crowd),
  frames('hand-written, an aura on all', CROWD, (seconds) => {
    let sum = 0;
    for (const enemy of inAura) {
      auraByHand(enemy, 7, 25);
      sum += stepByHand(enemy, seconds);
    }
    return sum;
  }),
  frames('actors, an aura on all', CROWD, (seconds) => {
    let sum = 0;
    for (const actor of auraCrowd) {
      actor.add('war-aura', { source: 7, given: { power: 25 } });
      sum += stepActor(actor, seconds);
    }
    return sum;
  }),
  frames('hand-written, 1 in 100 changes', CROWD, (seconds, turn) => {
    let sum = 0;
    for (let index = 0; index < CROWD; index++) {
      const enemy = changing[index]!;
      if (changes(index, turn)) {
        if (enemy.buffs.length > 2) enemy.buffs.pop();
        else enemy.buffs.push(plainBuff('chill', 2, { slow: 40 }));
      }
      sum += stepByHand(enemy, seconds);
    }
    return sum;
  }),
  frames('actors, 1 in 100 changes', CROWD, (seconds, turn) => {
    let sum = 0;
    for (let index = 0; index < CROWD; index++) {
      const actor = changingCrowd[index]!;
      if (changes(index, turn)) {
        if (actor.count('chill') > 0) actor.remove('chill');
        else actor.add('chill');
      }
      sum += stepActor(actor, seconds);
    }
    return sum;
  }),
  quietActors('5,000 actors, a quiet frame', actors(10 * CROWD)),
  frames('chains, a quiet frame', CROWD, (seconds) => {
    let sum = 0;
    for (const one of chained) sum += stepChain(one, seconds);
    return sum;
  }),
  frames('chains, an aura on all', CROWD, (seconds) => {
    let sum = 0;
    for (const one of chainedInAura) {
      one.buffs = one.buffs.with('war-aura', { source: 7, given: { power: 25 } });
      sum += stepChain(one, seconds);
    }
    return sum;
  }),
];

printMachine();
const times = await measure(contenders);
contenders.forEach(({ name }, index) => {
  console.log(`${name.padEnd(34)}${times[index]!.toFixed(1).padStart(9)} ns a creature`);
});
console.log();
for (const [name, ours, theirs, most] of [
  ['a quiet frame takes', 1, 0, 2],
  ['an aura on all takes', 3, 2, 10],
  ['a change to 1 in 100 takes', 5, 4, 10],
] as const) {
  const ratio = times[ours]! / times[theirs]!;
  target(`${name} ${ratio.toFixed(2)}× the hand-written time (at most ${most})`, ratio <= most);
}
const scaling = (10 * times[6]!) / times[1]!;
target(`ten times the actors take ${scaling.toFixed(1)}× as long (at most 15)`, scaling <= 15);

/** How much the heap grows during `work`: before the next collection, or after one. */
function growth(work: () => unknown, isKept: boolean) {
  collectGarbage();
  const before = process.memoryUsage().heapUsed;
  const kept = work();
  if (isKept) collectGarbage();
  return [process.memoryUsage().heapUsed - before, kept][0] as number;
}

const garbage = growth(contenders[1]!.run, false) / (TURN / CROWD);
target(
  `a quiet frame of ${CROWD} leaves ${garbage.toFixed(0)} bytes of garbage (at most 500)`,
  garbage <= 500,
);

const named = (count: number, entry: (index: number) => unknown) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`n${index}`, entry(index)]));
const wide = (stats: number) => ({
  version: 1,
  stats: named(stats, () => ({})),
  buffs: named(stats, (index) => ({ turns: 9, stats: { [`n${index}`]: { add: 3, percent: 10 } } })),
});
const dice = api.seededDice('crowd');
const twenty = api.loadRules(wide(20));
const ofActors = growth(
  () =>
    Array.from({ length: 5000 }, () => {
      const actor = twenty.actor(named(20, () => dice.roll(100)) as never);
      for (let buff = 0; buff < 5; buff++) actor.add(`n${dice.roll(20) - 1}`);
      return actor;
    }),
  true,
);
target(
  `5,000 actors with five buffs and 20 stats hold ${(ofActors / 1e6).toFixed(1)} MB (at most 25)`,
  ofActors <= 25e6,
);

const [empty, base] = [
  api.buildModifiers(wide(200)),
  { name: 'Bat', stats: named(200, () => 1) as never },
];
const ofChains = growth(
  () =>
    Array.from({ length: 1000 }, (_, index) => {
      const chain = empty.with(`n${index % 200}`);
      chain.handle(base);
      return chain;
    }),
  true,
);
target(
  `1,000 chains with one buff and 200 stats hold ${(ofChains / 1e6).toFixed(1)} MB (at most 5)`,
  ofChains <= 5e6,
);

for (const name of ['mmo', 'monster-catcher']) {
  // Without levels the hero stays at the example's, so both contenders pay the same fight.
  const game = api.loadRules({ ...preset(name), curve: undefined, levels: undefined });
  const { level = 1, ...fight } = game.rulebook.examples![0]!.given;
  const hero = game.actor({ level });
  const [player, result] = api.fightOf({ ...fight, level });
  assert.equal(hero.earn(fight).xp, result.baseXp + game.chain.handle(player, result));
  const contender = contenderOver([fight]);
  const [handle, earn] = await measure([
    contender('handle', 5000, () => game.chain.handle(player, result, dice)),
    contender('earn', 5000, (facts) => hero.earn(facts, dice)),
  ]);
  const ratio = earn! / handle!;
  target(
    `${name}: earn takes ${earn!.toFixed(0)} ns, ${ratio.toFixed(2)}× the chain's handle (at most 2)`,
    ratio <= 2,
  );
}
