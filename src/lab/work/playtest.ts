import { HEROES, playtestRun } from '../../arena/index.js';
import type { Rulebook } from '../../rules/index.js';
import { messageOf } from '../../rules/internal.js';
import { sameRules } from '../draft/document.js';
import { meanOf, winRateOf, type Estimate } from './sampling.js';

export interface PlaytestPlan {
  rulebook: Rulebook;
  baseline: Rulebook;
  runs: number;
}

interface Summary {
  winRate: Estimate;
  /** The mean level of the runs that got as far as each battle. */
  levelByBattle: number[];
  /** The mean XP that each link paid in a run. */
  xpByLink: Map<string, number>;
}

export interface PlaytestReport {
  now: Summary;
  baseline: Summary;
  /** The change in win rate, taken seed by seed. */
  winRateChange: Estimate;
}

type Run = ReturnType<typeof playtestRun>;

function baselineRun(setup: Parameters<typeof playtestRun>[0]): Run {
  try {
    return playtestRun(setup);
  } catch (cause) {
    throw new Error(`The baseline cannot be played. ${messageOf(cause)}`, { cause });
  }
}

function summarise(runs: Run[]): Summary {
  const levels: number[][] = [];
  const xpByLink = new Map<string, number>();
  for (const run of runs) {
    run.levelByBattle.forEach((level, battle) => (levels[battle] ??= []).push(level));
    for (const [id, xp] of Object.entries(run.xpByLink)) {
      xpByLink.set(id, (xpByLink.get(id) ?? 0) + xp / runs.length);
    }
  }
  return {
    winRate: winRateOf(runs.filter(({ won }) => won).length, runs.length),
    levelByBattle: levels.map((samples) => meanOf(samples).value),
    xpByLink,
  };
}

/** Plays both rulebooks on the same seeds. The heroes take turns. */
export function playtest(plan: PlaytestPlan, onProgress: (runs: number) => void): PlaytestReport {
  const same = sameRules(plan.rulebook, plan.baseline);
  const now: Run[] = [];
  const baseline: Run[] = [];
  while (now.length < plan.runs) {
    for (const { id: heroId } of HEROES.slice(0, plan.runs - now.length)) {
      const seed = `playtest ${now.length + 1}`;
      const run = playtestRun({ seed, heroId, rulebook: plan.rulebook });
      now.push(run);
      baseline.push(same ? run : baselineRun({ seed, heroId, rulebook: plan.baseline }));
      if (now.length % 10 === 0) onProgress(now.length);
    }
  }
  return {
    now: summarise(now),
    baseline: summarise(baseline),
    winRateChange: meanOf(now.map(({ won }, run) => Number(won) - Number(baseline[run]?.won))),
  };
}
