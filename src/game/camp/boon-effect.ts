import {
  slotted,
  STAT_NAMES,
  statsOf,
  tableOf,
  withBoon,
  type Boon,
  type Camp,
  type Run,
  type Stat,
} from '../../arena/index.js';
import type { Fraction } from '../../rules/index.js';
import { capitalised, decimal, percent } from '../words.js';
import { bestOrders, bestPlace, oddsIfKnown } from './outlook.js';

interface Line {
  text: string;
  worse?: boolean;
}

function change(
  name: string,
  now: Fraction | undefined,
  then: Fraction | undefined,
  shown: (figure: Fraction) => string,
  unit = '',
): Line[] {
  if (!now || !then || shown(now) === shown(then)) return [];
  return [{ text: `${name} ${shown(now)} › ${shown(then)}${unit}`, worse: then.lt(now) }];
}

function onStats(run: Run, taken: Run): string[] {
  const [now, then] = [
    statsOf({ base: run.character, modifiers: run.modifiers }),
    statsOf({ base: run.character, modifiers: taken.modifiers }),
  ];
  const changed = (Object.keys(STAT_NAMES) as Stat[]).filter((stat) => now[stat] !== then[stat]);
  if (changed.length === 0) return ['No change as your stats stand'];
  return changed.map((stat) => `${capitalised(STAT_NAMES[stat])} ${now[stat]} › ${then[stat]}`);
}

function atItsBestPlace(run: Run, taken: Run, camp: Camp): string[] {
  const [now, best] = [oddsIfKnown(run, camp)?.expectedXp, bestPlace(taken, camp)];
  if (!now || !best) return [];
  if (now.equals(best.expectedXp)) return ['No change on the next win'];
  const place = best.place > 1 ? `, as link ${best.place}` : '';
  return [`Next win ${decimal(now, 1)} › ${decimal(best.expectedXp, 1)} XP${place}`];
}

function inTheBestOrder(run: Run, taken: Run, camp: Camp): Line[] {
  const [now, then] = [bestOrders(run, camp), bestOrders(taken, camp)];
  const [dropped] = taken.links.slice(slotted(taken).links.length);
  return [
    ...change('Average', now.greedy?.payout, then.greedy?.payout, (xp) => decimal(xp, 0), ' XP'),
    ...change('Stake', now.safe?.chance, then.safe?.chance, percent),
    ...(dropped ? [{ text: `In place of ${dropped.label ?? dropped.id}` }] : []),
  ];
}

/** What taking the boon would do, a line each. */
export function effectOf(boon: Boon, run: Run, camp: Camp): Line[] {
  const taken = withBoon(run, boon);
  if (boon.kind === 'link' && tableOf(run).slots) return inTheBestOrder(run, taken, camp);
  const lines = boon.kind === 'link' ? atItsBestPlace(run, taken, camp) : onStats(run, taken);
  return lines.map((text) => ({ text }));
}
