import { onlyKeys, record, show, wholeNumber } from '../checks.js';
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
export const dustOn = (value: number): number => 1e-7 + Math.abs(value) * 4e-15;

/** Rounds down, but takes 114.99999999999999 for the 115 that it stands for. */
export function roundDown(value: number): number {
  const above = Math.ceil(value);
  // Adding 0 turns −0 into 0.
  return (above - value <= dustOn(value) ? above : above - 1) + 0;
}
