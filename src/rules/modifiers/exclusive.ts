import type { Creature } from '../data/character.js';
import { apply } from './apply.js';
import { isClass, type Entry, type HeldModifier } from './entry.js';

/** Changes that differ by less than this share are a tie: the rest is floating-point dust. */
const TIE = 1e-12;

interface Rival {
  readonly entry: Entry<HeldModifier>;
  readonly index: number;
  change?: number;
}

/** For each `exclusive` name, the index of the modifier that would change the base creature most. */
export function strongest(
  entries: readonly Entry[],
  base: Creature,
  names: ReadonlySet<string>,
): Map<string, number> {
  const changeBy = (rival: Rival): number => {
    if (rival.change !== undefined) return rival.change;
    const [before, after] = [base.stats, { ...base.stats }];
    apply(rival.entry, after, base, names);
    rival.change = 0;
    for (const [stat, value] of Object.entries(after)) {
      if (!Object.is(value, before[stat])) rival.change += Math.abs(value - (before[stat] ?? 0));
    }
    return rival.change;
  };

  const winners = new Map<string, Rival>();
  entries.forEach((entry, index) => {
    const exclusive = entry.held.extras?.exclusive;
    if (exclusive === undefined || !isClass(entry)) return;
    const [best, rival] = [winners.get(exclusive), { entry, index }];
    if (!best || changeBy(best) * (1 + TIE) < changeBy(rival)) winners.set(exclusive, rival);
  });
  return new Map(Array.from(winners, ([exclusive, { index }]) => [exclusive, index]));
}
