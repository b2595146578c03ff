// What values a stat may have. One that a chain declares has a rule, and may be fractional or negative.
import { onlyKeys, record, show, wholeNumber } from '../checks.js';
import type { Creature, Stats } from '../data/character.js';
import { finite } from './options.js';

/** How a declared stat is rounded and limited, once, after the last modifier. */
export interface StatRule {
  /** It is rounded down to this many places, 0 to 9. Default: 0. */
  readonly decimals?: number | undefined;
  /** Default: 0. */
  readonly min?: number | undefined;
  /** Default: none. */
  readonly max?: number | undefined;
}

export type StatRules = Readonly<Record<string, StatRule>>;

/** A chain's declared stats: as they were given, and ready to use. */
export interface CheckedStats {
  readonly rules: StatRules;
  readonly names: ReadonlySet<string>;
  readonly limits: readonly Limit[];
}

export interface Limit {
  readonly stat: string;
  /** 100 for two decimals. */
  readonly scale: number;
  readonly min: number;
  readonly max: number;
}

const MOST = Number.MAX_SAFE_INTEGER;

export function checkStats(given: unknown): CheckedStats {
  const checked = Object.entries(record("A ModifierChain's stats", given)).map(
    ([stat, rule]) => [stat, checkRule(`the stat ${show(stat)}`, rule)] as const,
  );
  return {
    rules: Object.freeze(Object.fromEntries(checked)),
    names: new Set(checked.map(([stat]) => stat)),
    limits: checked.map(([stat, { decimals = 0, min = 0, max = MOST }]) => {
      return { stat, scale: 10 ** decimals, min, max };
    }),
  };
}

function checkRule(name: string, rule: unknown): StatRule {
  onlyKeys(`The rule for ${name}`, rule, ['decimals', 'min', 'max']);
  const { decimals, min, max } = rule as StatRule;
  const checked: Record<string, number> = {};
  if (decimals !== undefined) checked.decimals = wholeNumber(`decimals of ${name}`, decimals, 0, 9);
  // JSON has no Infinity, and no stat gets past the safe numbers.
  if (min !== undefined) checked.min = min === -Infinity ? -MOST : finite(`min of ${name}`, min);
  if (max !== undefined && max !== Infinity) checked.max = finite(`max of ${name}`, max, min ?? 0);
  return Object.freeze(checked);
}

/** How far floating-point arithmetic may have strayed from a result of this size. */
const toleranceAt = (value: number): number => 1e-7 + Math.abs(value) * 4e-15;

/** Rounds down, but takes 114.99999999999999 for the 115 that it stands for. */
export function roundDown(value: number): number {
  const above = Math.ceil(value);
  // Adding 0 turns −0 into 0.
  return (above - value <= toleranceAt(value) ? above : above - 1) + 0;
}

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
