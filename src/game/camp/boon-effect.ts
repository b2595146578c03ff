import {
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
import { bestPlace, oddsIfKnown } from './outlook.js';

function onStats(run: Run, taken: Run): string {
  const [now, then] = [
    statsOf({ base: run.character, modifiers: run.modifiers }),
    statsOf({ base: run.character, modifiers: taken.modifiers }),
  ];
  const changes = (Object.keys(STAT_NAMES) as Stat[])
    .filter((stat) => now[stat] !== then[stat])
    .map((stat) => `${STAT_NAMES[stat]} ${now[stat]} › ${then[stat]}`);
  return capitalised(changes.join(',\n')) || 'No change as your stats stand';
}

function atItsBestPlace(run: Run, taken: Run, camp: Camp): string {
  const [now, best] = [oddsIfKnown(run, camp)?.expectedXp, bestPlace(taken, camp)];
  if (!now || !best) return '';
  if (now.equals(best.expectedXp)) return 'No change on the next win';
  const place = best.place > 1 ? `, as link ${best.place}` : '';
  return `Next win ${decimal(now, 1)} › ${decimal(best.expectedXp, 1)} XP${place}`;
}

/** What taking the boon would do. Where links compete for slots, judging them is the game. */
export function effectOf(boon: Boon, run: Run, camp: Camp): string {
  if (boon.kind !== 'link') return onStats(run, withBoon(run, boon));
  return tableOf(run).slots ? '' : atItsBestPlace(run, withBoon(run, boon), camp);
}
