import { show } from '../checks.js';
import type { Creature, Stats } from '../data/character.js';

const HINT = " For fractions or negative values, declare it in the ModifierChain's stats.";

export const isSafe = (value: unknown): value is number =>
  typeof value === 'number' && Math.abs(value) <= Number.MAX_SAFE_INTEGER;

/** A stat that a modifier may work on. Throws if `owner` lacks it, or its value will not do. */
export function statOf(owner: Creature, stats: Stats, stat: string, hasRule: boolean): number {
  const value = stats[stat];
  if (isSafe(value) && (hasRule || (Number.isInteger(value) && value >= 0))) return value;
  throw unusable(owner, stats, stat, hasRule);
}

function unusable(
  { name, stats: own }: Creature,
  stats: Stats,
  stat: string,
  hasRule: boolean,
): Error {
  if (!Object.hasOwn(stats, stat)) {
    const known = Object.keys(own).join(', ') || 'none';
    return new RangeError(`${show(name)} has no stat ${show(stat)}. Its stats: ${known}.`);
  }
  const value = stats[stat];
  const kind = hasRule ? 'a number of a safe size' : 'a whole number of 0 or more';
  const hint = isSafe(value) ? HINT : '';
  return new RangeError(`The stat ${show(stat)} must be ${kind}, not ${show(value)}.${hint}`);
}

/** Checks what a modifier made of a stat. One that is not declared stays whole, and stops at 0. */
export function newValue(stat: string, value: unknown, hasRule: boolean): number {
  if (isSafe(value)) {
    if (hasRule) return value;
    if (Number.isInteger(value)) return Math.max(0, value);
  }
  const kind = hasRule ? 'a number of a safe size' : 'a safe whole number';
  const hint = isSafe(value) ? HINT : '';
  throw new RangeError(`The stat ${show(stat)} became ${show(value)}, not ${kind}.${hint}`);
}
