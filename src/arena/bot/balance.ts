import { checkRulebook } from '../../rules/index.js';
import type { FullRulebook } from '../../rules/internal.js';
import type { Bot } from './bots.js';
import { playRun } from './play.js';

interface Figures {
  /** Percent of runs. */
  wins: number;
  /** How many turns each battle took. */
  turns: number[];
}

export function measure(bot: Bot, heroId: string, rulebook: FullRulebook, seeds: number): Figures {
  let won = 0;
  const turns: number[] = [];
  for (let seed = 1; seed <= seeds; seed++) {
    for (const { phase } of playRun({ seed: String(seed), heroId, rulebook }, bot)) {
      if (phase.kind === 'payout') turns.push(phase.result.rounds);
      if (phase.kind === 'over' && phase.won) won++;
    }
  }
  return { wins: (100 * won) / seeds, turns };
}

/** The same levels, with a chain that never pays. */
export function withoutBonuses(rulebook: FullRulebook): FullRulebook {
  return checkRulebook({ ...rulebook, chain: [{ type: 'bonus', xp: 0 }] });
}
