import {
  buildChain,
  createFightResult,
  nextStreaks,
  odds,
  type Link,
  type Odds,
  type XpBonusChain,
} from '../../rules/index.js';
import { BATTLES } from '../content/battles.js';
import { itemAt } from '../pick.js';
import type { Camp, Run } from '../state.js';

// Building checks every link, which is too slow to repeat after each of a playtest's battles.
const built = new WeakMap<readonly Link[], XpBonusChain>();

export function xpChainOf({ rulebook, links }: Pick<Run, 'rulebook' | 'links'>): XpBonusChain {
  const chain = built.get(links) ?? buildChain({ ...rulebook, chain: links });
  built.set(links, chain);
  return chain;
}

/**
 * The exact odds of the run's chain if the next battle is won, in as many turns and with as much
 * damage as the last. Throws an AnalysisError for a chain too large to work out.
 */
export function nextOdds(run: Run, camp: Camp): Odds {
  const { level, baseXp } = itemAt(BATTLES, run.stage);
  const streaks = nextStreaks(run.streaks, true);
  const fight = createFightResult({ ...camp.result, ...streaks, enemyLevel: level, baseXp });
  return odds(xpChainOf(run), run.character, fight);
}

/** What each link has paid over the run, in the chain's order. */
export function earnings(run: Run): { link: Link; label: string; xp: number; times: number }[] {
  const earned = new Map(run.earned.map((entry) => [entry.id, entry]));
  return xpChainOf(run).handlers.map(({ id, label }, index) => {
    const { xp = 0, times = 0 } = earned.get(id) ?? {};
    return { link: itemAt(run.links, index), label, xp, times };
  });
}
