import type { Dice } from '../../../src/rules/index.js';

// Each game's XP as its own programmer would write it, with no use of the package. Decimals are
// scaled to whole numbers, so that these are exact too.

const div = (a: number, b: number) => Math.floor(a / b);
const between = (dice: Dice, low: number, high: number) => low - 1 + dice.roll(high - low + 1);
const oneIn = (dice: Dice, sides: number) => dice.roll(sides) === 1;
const pick = <T>(dice: Dice, items: T[]) => items[dice.roll(items.length) - 1]!;

function game<Facts>(fight: (dice: Dice) => Facts, xp: (facts: Facts, dice: Dice) => number) {
  return (fightDice: Dice, payDice: Dice) => {
    const facts = fight(fightDice);
    return { facts, xp: xp(facts, payDice) };
  };
}

const monsterCatcher = game(
  (dice) => {
    const holders = pick(dice, [0, 0, 1, 2, 5]);
    const holding = holders > 0 && oneIn(dice, 2);
    return {
      level: between(dice, 80, 100),
      enemyLevel: dice.roll(pick(dice, [3, 100])),
      yield: dice.roll(pick(dice, [10, 255])),
      fighters: dice.roll(6),
      holders,
      holding,
      fought: !oneIn(dice, 4),
      egg: oneIn(dice, 2),
      trainer: oneIn(dice, 2),
      traded: oneIn(dice, 2),
      fainted: oneIn(dice, 20),
      linkBattle: oneIn(dice, 20),
    };
  },
  (f) => {
    if (f.linkBattle || f.fainted || f.level === 100) return 0;
    const pool = div(f.yield * f.enemyLevel, 7) >> (f.holders > 0 ? 1 : 0);
    let xp = 0;
    if (f.fought) xp += div(pool, f.fighters) || 1;
    if (f.holding) xp += div(pool, f.holders) || 1;
    for (const boost of [f.egg, f.trainer, f.traded]) if (boost) xp += xp >> 1;
    return xp;
  },
);

const LEVEL_STARTS = [0, 0, 2000, 4620, 8040, 12_489, 18_258, 25_712, 35_309];

const dungeonCrawler = game(
  (dice) => {
    const multiplayer = oneIn(dice, 2);
    const level = dice.roll(multiplayer ? 7 : 50);
    return {
      level,
      enemyLevel: Math.max(1, level + between(dice, -12, 12)),
      baseXp: dice.roll(pick(dice, [300, 5000])),
      attackers: dice.roll(4),
      multiplayer,
      dead: oneIn(dice, 20),
    };
  },
  (f) => {
    if (f.dead) return 0;
    const xp = Math.max(0, div(div(f.baseXp, f.attackers) * (10 + f.enemyLevel - f.level), 10));
    return f.multiplayer ? Math.min(xp, div(LEVEL_STARTS[f.level + 1]!, 20), 200 * f.level) : xp;
  },
);

function greyLevel(level: number) {
  if (level > 59) return level - 9;
  if (level > 39) return level - 1 - div(level, 5);
  return level > 5 ? level - 5 - div(level, 10) : 0;
}

function zeroDifference(level: number) {
  if (level >= 20) return 11 + [30, 40, 45, 50, 55, 60].filter((from) => level >= from).length;
  return 5 + [8, 10, 12, 16].filter((from) => level >= from).length;
}

const mmo = game(
  (dice) => {
    const [level, party] = [dice.roll(80), dice.roll(5)];
    return {
      level,
      enemyLevel: Math.max(1, level + between(dice, -11, 7)),
      zone: dice.roll(3),
      elite: oneIn(dice, 2),
      dungeon: oneIn(dice, 2),
      rate: pick(dice, [1, 1, 0.7, 1.15, 5]),
      party,
      otherLevels: party === 1 ? 0 : between(dice, party - 1, 80 * (party - 1)),
      rested: oneIn(dice, 2) ? 0 : dice.roll(900),
    };
  },
  (f) => {
    if (f.enemyLevel <= greyLevel(f.level)) return 0;
    const base = 5 * f.level + [45, 235, 580][f.zone - 1]!;
    const [gap, z] = [f.enemyLevel - f.level, zeroDifference(f.level)];
    let xp =
      gap < 0 ? div(base * (z + gap), z) : (div(base * (20 + Math.min(gap, 4)), 10) + 1) >> 1;
    const quarters = f.elite ? (f.dungeon ? 11 : 8) : 4;
    xp = div(xp * quarters * Math.round(f.rate * 100), 400);
    const thousandths = [1000, 1000, 1166, 1300, 1400][f.party - 1]!;
    xp = div(xp * thousandths * f.level, 1000 * (f.level + f.otherLevels));
    return xp + Math.min(xp, f.rested);
  },
);

const stagedServer = game(
  (dice) => ({
    level: dice.roll(pick(dice, [25, 150])),
    baseXp: dice.roll(5000),
    damageDealt: dice.roll(3000),
    othersDamage: oneIn(dice, 3) ? 0 : dice.roll(3000),
    party: dice.roll(6),
    vocations: dice.roll(4),
    stamina: pick(dice, [0, 840, 841, 2400, 2401, 2520]),
    premium: oneIn(dice, 2),
  }),
  (f) => {
    let xp = div(f.damageDealt * f.baseXp, f.damageDealt + f.othersDamage);
    if (f.party > 1) xp = div(xp * [12, 13, 16, 20][f.vocations - 1]!, 10 * f.party);
    xp *= 7 - [9, 21, 51, 101].filter((from) => f.level >= from).length;
    if (f.stamina > 2400 && f.premium) return div(xp * 3, 2);
    return f.stamina <= 840 ? div(xp, 2) : xp;
  },
);

const DIFFICULTY = { trivial: 0.1, easy: 1, medium: 1.5, hard: 2 };

// In floating point, as a power needs. The dust that this leaves is far below the 1e-9 added.
const habitTracker = game(
  (dice) => ({
    value: between(dice, -6000, 3000) / 100,
    task: pick(dice, ['habit', 'daily', 'to-do']),
    ticks: between(dice, 0, 6),
    difficulty: pick(dice, ['trivial', 'easy', 'medium', 'hard'] as const),
    intelligence: between(dice, 0, 250),
    strength: between(dice, 0, 250),
  }),
  (f, dice) => {
    let xp = 6 * 0.9747 ** Math.min(Math.max(f.value, -47.27), 21.27);
    if (f.task === 'to-do') xp *= 1 + f.ticks;
    xp *= (1 + f.intelligence / 40) * DIFFICULTY[f.difficulty];
    if (dice.roll(10_000) <= 300 + 3 * f.strength)
      xp *= 1.5 + (4 * f.strength) / (f.strength + 200);
    return Math.round(xp + 1e-9);
  },
);

const chatLevels = game(
  (dice) => ({ banned: oneIn(dice, 10), seconds: between(dice, 50, 90) }),
  (f, dice) => (f.banned || f.seconds < 60 ? 0 : between(dice, 15, 25)),
);

export const PLAIN_GAMES = {
  'monster-catcher': monsterCatcher,
  'dungeon-crawler': dungeonCrawler,
  mmo,
  'staged-server': stagedServer,
  'habit-tracker': habitTracker,
  'chat-levels': chatLevels,
};
