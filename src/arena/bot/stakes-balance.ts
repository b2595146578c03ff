import { extremes, ordersOf } from '../chain/advice.js';
import type { Table } from '../content/table.js';
import type { LinkResult, Run } from '../state.js';
import type { Bot } from './bots.js';
import { playRun } from './play.js';

/** What happened over many runs at a table with stakes. Each field is a count. */
export class Census {
  runs = 0;
  wins = 0;
  camps = 0;
  /** Camps at which no order with the highest mean has the best chance of the stake. */
  dilemmas = 0;
  payouts = 0;
  stakesMet = 0;
  /** Payouts in which a 7 cut off a link. */
  snaps = 0;
  cards = 0;
  /** Cards that were not reached. */
  dark = 0;
  /** Cards that were reached, rolled nothing and passed. */
  idle = 0;
  /** By label: the winning runs that ended with the link in the chain. */
  readonly winningLinks = new Map<string, number>();

  see(run: Run, before?: Run): void {
    const { phase } = run;
    if (phase.kind === 'payout') this.seePayout(phase.links);
    if (before?.phase.kind === 'camp' && phase.kind === 'battle') {
      const { safe, greedy } = extremes(ordersOf(before, before.phase));
      this.camps++;
      if (safe.chance > greedy.chance + 1e-6) this.dilemmas++;
    }
    if (phase.kind !== 'over') return;
    this.runs++;
    this.stakesMet += run.stakesMet?.length ?? 0;
    if (!phase.won) return;
    this.wins++;
    for (const { label = '' } of run.links) {
      this.winningLinks.set(label, (this.winningLinks.get(label) ?? 0) + 1);
    }
  }

  private seePayout(links: LinkResult[]): void {
    this.payouts++;
    if (links.slice(0, -1).some(({ outcome }) => outcome === 'stopped')) this.snaps++;
    this.cards += links.length;
    this.dark += links.filter(({ outcome }) => outcome === 'skipped').length;
    this.idle += links.filter(({ outcome, rolls }) => outcome === 'passed' && !rolls[0]).length;
  }
}

/** The percent of seeds 1 to `seeds` that the bot wins. A census is shown every state. */
export function winRate(
  bot: Bot,
  table: Table,
  heroId: string,
  seeds: number,
  census?: Census,
): number {
  let wins = 0;
  for (let seed = 1; seed <= seeds; seed++) {
    let before: Run | undefined;
    for (const run of playRun(
      { tableId: table.id, seed: `${seed}`, heroId, rulebook: table.rules() },
      bot,
    )) {
      census?.see(run, before);
      before = run;
    }
    if (before?.phase.kind === 'over' && before.phase.won) wins++;
  }
  return (100 * wins) / seeds;
}
