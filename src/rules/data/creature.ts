import { show, wholeNumber } from '../checks.js';

/** Whole numbers by name: `attack`, `defence`, `maxHealth`, or a game's own. */
export type Stats = Readonly<Record<string, number>>;

/** Anything with stats. */
export interface Creature {
  readonly name: string;
  readonly stats: Stats;
}

/** A stat that a modifier may work on. Throws if the creature lacks it or it is not whole. */
export function statOf({ name, stats }: Creature, stat: string): number {
  if (Object.hasOwn(stats, stat)) return wholeNumber(`The stat ${show(stat)}`, stats[stat]);
  const known = Object.keys(stats).join(', ') || 'none';
  throw new RangeError(`${show(name)} has no stat ${show(stat)}. Its stats: ${known}.`);
}
