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
import { capitalised, decimal } from '../words.js';
import { bestOrders, bestPlace, oddsIfKnown } from './outlook.js';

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

function inTheBestOrder(run: Run, taken: Run, camp: Camp): string[] {
  const [now, then] = [run, taken].map((either) => bestOrders(either, camp).greedy?.payout);
  const [dropped] = taken.links.slice(slotted(taken).links.length);
  return [
    ...(now && then ? [`Next win ${decimal(now, 0)} › ${decimal(then, 0)} XP`] : []),
    ...(dropped ? [`in place of ${dropped.label ?? dropped.id}`] : []),
  ];
}

/** What taking the boon would do, a line each. */
export function effectOf(boon: Boon, run: Run, camp: Camp): string[] {
  const taken = withBoon(run, boon);
  if (boon.kind === 'modifier') return onStats(run, taken);
  return tableOf(run).slots ? inTheBestOrder(run, taken, camp) : atItsBestPlace(run, taken, camp);
}
