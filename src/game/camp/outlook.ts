import { nextOdds, reordered, type Camp, type Prospect, type Run } from '../../arena/index.js';
import type { Fraction } from '../../rules/index.js';
import { ifKnown } from '../if-known.js';

/** Each place costs one `odds`, so a long chain is tried at these first places and at its end. */
const PLACES_TRIED = 12;

export const oddsIfKnown = (run: Run, camp: Camp): Prospect | undefined =>
  ifKnown(() => nextOdds(run, camp)).figure;

/** Where the chain's first link would pay most, counting from 1, and the bonus to expect then. */
export function bestPlace(
  run: Run,
  camp: Camp,
): { place: number; expectedXp: Fraction } | undefined {
  const places = [...run.links.keys()].filter(
    (to) => to < PLACES_TRIED || to === run.links.length - 1,
  );
  let best: ReturnType<typeof bestPlace>;
  for (const to of places) {
    const expectedXp = oddsIfKnown(reordered(run, { chain: 'xp', from: 0, to }), camp)?.expectedXp;
    if (!expectedXp) return undefined;
    if (!best || expectedXp.gt(best.expectedXp)) best = { place: to + 1, expectedXp };
  }
  return best;
}

/** Whether no link, moved to either end, changes what to expect of the next win. */
export function isOrderIdle(run: Run, camp: Camp): boolean {
  const [now, last] = [oddsIfKnown(run, camp)?.expectedXp, run.links.length - 1];
  if (!now || last < 1 || last >= PLACES_TRIED) return false;
  const moves = run.links.flatMap((_, from) =>
    [0, last].map((to) => ({ chain: 'xp' as const, from, to })),
  );
  return moves.every((move) => oddsIfKnown(reordered(run, move), camp)?.expectedXp.equals(now));
}
