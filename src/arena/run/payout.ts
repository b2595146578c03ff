import {
  createFightResult,
  nextStreaks,
  seededDice,
  settleBattle,
  type FightResult,
} from '../../rules/index.js';
import type { Beat, Outcome } from '../beats.js';
import type { Battle, LinkResult, Run } from '../state.js';
import { describeReward, levelsOf, promoted } from './levels.js';
import { linkBeats, linkResults } from './link-results.js';
import { xpChainOf } from './xp-chain.js';

/** A defeat still teaches something: one part in this many of the base XP. */
const DEFEAT_SHARE = 5;

function resultOf(run: Run, battle: Battle): FightResult {
  const { rounds, damageDealt, damageTaken, enemyLevel } = battle;
  const won = battle.enemy.health === 0;
  const baseXp = won ? battle.baseXp : Math.floor(battle.baseXp / DEFEAT_SHARE);
  const streaks = nextStreaks(run.streaks, won);
  return createFightResult({ ...streaks, rounds, damageDealt, damageTaken, enemyLevel, baseXp });
}

function addEarnings(earned: Run['earned'], links: LinkResult[]): Run['earned'] {
  const totals = new Map(earned.map((entry) => [entry.id, entry]));
  for (const { id, xp } of links.filter(({ outcome }) => outcome === 'awarded')) {
    const before = totals.get(id) ?? { xp: 0, times: 0 };
    totals.set(id, { id, xp: before.xp + xp, times: before.times + 1 });
  }
  return [...totals.values()];
}

function describeVerdict({ won, winStreak, baseXp }: FightResult, lives: number): string {
  if (won) return `Victory! Win streak ${winStreak}. The battle pays ${baseXp} XP.`;
  return `Defeat. ${lives} ${lives === 1 ? 'life' : 'lives'} left. The battle pays ${baseXp} XP.`;
}

/** Sends a finished battle, won or lost, through the XP chain. */
export function payOut(before: Run, battle: Battle): Outcome {
  const result = resultOf(before, battle);
  const chain = xpChainOf(before);
  const dice = seededDice(before.seed).fork(`payout ${before.fought}`);
  const settled = settleBattle(before.character, result, { chain, levels: levelsOf(before), dice });
  const links = linkResults(before.links, chain, settled.bonus.steps);

  let run: Run = {
    ...before,
    fought: before.fought + 1,
    lives: before.lives - (result.won ? 0 : 1),
    streaks: { winStreak: result.winStreak, loseStreak: result.loseStreak },
    earned: addEarnings(before.earned, links),
    phase: { kind: 'payout', battle, result, links, levelBefore: before.character.level },
  };
  const beats: Beat[] = [
    { run, cue: { kind: 'verdict', won: result.won }, text: describeVerdict(result, run.lives) },
    ...linkBeats(links, chain, settled.bonus.steps).map((beat) => ({ ...beat, run })),
  ];

  const { xp } = settled.character;
  const award = result.baseXp + settled.bonus.xp;
  const capped = before.character.xp + award > xp ? ', the most there is' : '';
  const sum = `${result.baseXp} base + ${settled.bonus.xp} bonus = ${award} XP`;
  run = { ...run, character: { ...run.character, xp } };
  beats.push({ run, cue: { kind: 'xp' }, text: `${sum}. Total: ${xp} XP${capped}.` });

  while (run.character.level < settled.character.level) {
    run = { ...run, character: promoted(run.character) };
    const { level } = run.character;
    beats.push({ run, cue: { kind: 'level' }, text: `Level ${level}! ${describeReward(level)}.` });
  }
  return { run, beats };
}
