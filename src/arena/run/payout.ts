import {
  seededDice,
  settleBattle,
  XpBonusChain,
  type FightResult,
  type Settlement,
} from '../../rules/index.js';
import { NOTE, type Beat, type Outcome } from '../beats.js';
import { fightOf, fightResultOf, type Fight } from '../chain/fight.js';
import { tellLinks } from '../chain/link-results.js';
import { playedChain } from '../chain/played.js';
import { tableOf } from '../content/tables.js';
import type { Battle, LinkResult, Run } from '../state.js';
import { describeReward, levelsOf, promoted } from './levels.js';

/** A designer's formula may fail on some fight. The battle then pays its base XP, and play goes on. */
function settle(run: Run, fight: Fight): Settlement & { error?: Error } {
  const dice = seededDice(run.seed).fork(`payout ${run.fought}`);
  const by = (chain: XpBonusChain): Settlement =>
    settleBattle(run.character, fight, { chain, levels: levelsOf(run), dice });
  try {
    return by(playedChain(run));
  } catch (error) {
    return { ...by(new XpBonusChain([])), error: error as Error };
  }
}

function addEarnings(earned: Run['earned'], links: LinkResult[]): Run['earned'] {
  const totals = new Map(earned.map((entry) => [entry.id, entry]));
  for (const { id, xp } of links.filter(({ outcome }) => outcome === 'awarded')) {
    const before = totals.get(id) ?? { xp: 0, times: 0 };
    totals.set(id, { id, xp: before.xp + xp, times: before.times + (xp > 0 ? 1 : 0) });
  }
  return [...totals.values()];
}

const livesLeft = (lives: number): string => `${lives} ${lives === 1 ? 'life' : 'lives'} left`;

function describeVerdict({ won, winStreak, baseXp }: FightResult, lives: number): string {
  if (won) return `Victory! Win streak ${winStreak}. The battle pays ${baseXp} XP.`;
  return `Defeat. ${livesLeft(lives)}. The battle pays ${baseXp} XP.`;
}

export function describeSum(baseXp: number, bonus: number): string {
  return `${baseXp} base ${bonus < 0 ? `− ${-bonus} lost` : `+ ${bonus} bonus`}`;
}

/** How many whole times a payout covers its stake, if that is enough to celebrate. */
export function overshoot(award: number, stake: number): number | undefined {
  return award >= 2 * stake ? Math.floor(award / stake) : undefined;
}

function settleStake(before: Run, stake: number, award: number, marked = false): Beat {
  const [met, times] = [award >= stake, overshoot(award, stake)];
  const cue = { kind: 'stake', met, smashed: times !== undefined } as const;
  const run = { ...before, bestPayout: Math.max(before.bestPayout ?? 0, award) };
  if (!met) {
    const lives = run.lives - (marked ? 1 : 0);
    const cost = marked ? ` That costs a life: ${livesLeft(lives)}.` : '';
    const text = `The stake of ${stake} XP is missed by ${stake - award}.${cost}`;
    return { run: { ...run, lives }, cue, text };
  }
  const isLast = run.stage === tableOf(run).stages.length - 1;
  const text = `The stake of ${stake} XP is met${times ? ` ${times} times over` : ''}! ${isLast ? 'You break the bank.' : 'A prize waits at camp.'}`;
  return { run: { ...run, stakesMet: [...(run.stakesMet ?? []), run.stage] }, cue, text };
}

/** Sends a finished battle, won or lost, through the XP chain. */
export function payOut(before: Run, battle: Battle): Outcome {
  const [result, fight] = [fightResultOf(before, battle), fightOf(before, battle)];
  const { error, ...settled } = settle(before, fight);
  const failure = error?.message;
  const { links, lines } = tellLinks(before, fight, settled.bonus.steps);
  const levelBefore = before.character.level;

  let run: Run = {
    ...before,
    fought: before.fought + 1,
    lives: before.lives - (result.won ? 0 : 1),
    streaks: { winStreak: result.winStreak, loseStreak: result.loseStreak },
    earned: addEarnings(before.earned, links),
    phase: { kind: 'payout', battle, result, links, levelBefore, ...(failure && { failure }) },
  };
  const beats: Beat[] = [
    { run, cue: { kind: 'verdict', won: result.won }, text: describeVerdict(result, run.lives) },
    ...lines.map((line) => ({ ...line, run })),
  ];
  if (failure)
    beats.push({ run, cue: NOTE, text: `The chain fails, and pays nothing. ${failure}`, error });

  const bonus = settled.bonus.xp;
  const award = result.baseXp + bonus;
  if (battle.stake !== undefined && result.won) {
    const verdict = settleStake(run, battle.stake, award, battle.marked);
    beats.push(verdict);
    run = verdict.run;
  }

  const { xp } = settled.character;
  const capped = before.character.xp + award > xp ? ', the most there is' : '';
  const sum = `${describeSum(result.baseXp, bonus)} = ${award} XP`;
  run = { ...run, character: { ...run.character, xp } };
  beats.push({ run, cue: { kind: 'xp' }, text: `${sum}. Total: ${xp} XP${capped}.` });

  while (run.character.level < settled.character.level) {
    run = { ...run, character: promoted(run.character) };
    const { level } = run.character;
    beats.push({ run, cue: { kind: 'level' }, text: `Level ${level}! ${describeReward(level)}.` });
  }
  return { run, beats };
}
