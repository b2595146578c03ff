import { earnings } from '../chain/xp-chain.js';
import { act, startRun, type Action, type RunSetup } from '../run/run.js';
import type { Run } from '../state.js';
import { statsOnlyBot, type Bot } from './bots.js';

export function botAction(run: Run, bot: Bot): Action {
  const { phase } = run;
  if (phase.kind === 'battle') return { type: bot.fight(phase.battle, run) };
  if (phase.kind !== 'camp') return { type: 'continue' };
  if (phase.offers.length === 0) return bot.arrange?.(run, phase) ?? { type: 'continue' };
  const index = bot.choose(run, phase.offers);
  return index < 0 ? { type: 'decline' } : { type: 'take', index };
}

/** Every state of a bot's run, from the first battle to the end screen. */
export function* playRun(setup: RunSetup, bot: Bot): Generator<Run> {
  let { run } = startRun(setup);
  yield run;
  while (run.phase.kind !== 'over') {
    run = act(run, botAction(run, bot)).run;
    yield run;
  }
}

export interface Playtest {
  won: boolean;
  /** The hero's level on first entering each battle that the run reached. */
  levelByBattle: number[];
  /** By the id of each enabled link at the top of the chain. */
  xpByLink: Record<string, number>;
}

/**
 * One whole run by the good bot. It takes no link boons, so every bonus is the rulebook's. Throws if
 * the rulebook needs a fact that the game lacks, or if one of its formulas fails.
 */
export function playtestRun(setup: RunSetup): Playtest {
  const levelByBattle: number[] = [];
  let { run } = startRun(setup);
  while (run.phase.kind !== 'over') {
    levelByBattle[run.stage] ??= run.character.level;
    const next = act(run, botAction(run, statsOnlyBot));
    for (const { error } of next.beats) if (error) throw error;
    run = next.run;
  }
  const xpByLink = Object.fromEntries(earnings(run).map(({ link, xp }) => [link.id, xp]));
  return { won: run.phase.won, levelByBattle, xpByLink };
}
