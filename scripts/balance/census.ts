import type { Bot } from '../../src/arena/bot/bots.js';
import { playRun } from '../../src/arena/bot/play.js';
import { HIGH_STAKES } from '../../src/arena/content/high-stakes/table.js';
import {
  facing,
  nextFight,
  slotted,
  stageOf,
  stakeOf,
  type Camp,
  type Run,
} from '../../src/arena/index.js';
import { puzzleOf, weigh } from './model.js';
import { everyOrder } from './search.js';

/** What a bot's runs came to. */
export interface Census {
  runs: number;
  /** The last state of each run that it won. */
  wins: Run[];
  /** Each camp as the bot left it. */
  camps: [Run, Camp][];
  stakes: number;
  stakesMet: number;
}

export function census(bot: Bot, heroId: string, seeds: readonly string[]): Census {
  const found: Census = { runs: seeds.length, wins: [], camps: [], stakes: 0, stakesMet: 0 };
  for (const seed of seeds) {
    let before: Run | undefined;
    for (const run of playRun(
      { tableId: HIGH_STAKES.id, seed, heroId, rulebook: HIGH_STAKES.rules() },
      bot,
    )) {
      const { phase } = run;
      if (before?.phase.kind === 'camp' && phase.kind === 'battle')
        found.camps.push([{ ...before, log: [] }, before.phase]);
      if (phase.kind === 'payout' && phase.result.won) found.stakes++;
      if (phase.kind === 'over') found.stakesMet += run.stakesMet?.length ?? 0;
      if (phase.kind === 'over' && phase.won) found.wins.push({ ...run, log: [] });
      before = run;
    }
  }
  return found;
}

/** Whether the camp would show 100% for some order of the links that were kept, against either foe. */
export function hasSureOrder(run: Run, camp: Camp): boolean {
  return stageOf(run).foes.some((_, foe) => {
    const faced = slotted(facing(run, foe));
    const puzzle = puzzleOf(faced, [nextFight(faced, camp)], stakeOf(run) ?? 0);
    return everyOrder(puzzle.pieces).some((order) => weigh(puzzle, order).chance > 1 - 1e-9);
  });
}
