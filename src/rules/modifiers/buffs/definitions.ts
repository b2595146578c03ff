import type { FactValues } from '../../data/fight.js';
import type { ExtraOptions } from '../options.js';
import type { StatRule } from '../stat-rules.js';

/** The ways in which a step can take the amounts of a pool. */
export const COMBINES = ['sum', 'highest', 'lowest', 'first', 'each'] as const;
export type Combine = (typeof COMBINES)[number];

/** One step of a stat. It names at most one pool, and is skipped while that pool is empty. */
export type StatStep = { readonly [Way in Combine]?: string } & {
  /** The new value, from `value`, `base` and the pool by its name. */
  readonly to: number | string;
};

/** How a rulebook works out one stat. */
export interface Stat extends StatRule {
  /** The name shown to people. */
  readonly label?: string;
  /** Any JSON of the game's own, such as an icon. It is kept, and never read. */
  readonly meta?: unknown;
  /** Added to the creature's own value, which may then be missing. */
  readonly derived?: number | string;
  /** Default: `sum` of `add`, `sum` of `percent`, `each` of `times`, `each` of `set`. */
  readonly steps?: readonly StatStep[];
}

/** What `with` may change about one of a rulebook's buffs. */
export interface BuffOptions {
  /** The name shown to people. Default: its id. */
  readonly label?: string | undefined;
  /** How long it lasts, in the unit of `tick`. Default: for ever. */
  readonly turns?: number | undefined;
  /** How many copies a chain may hold. Default: any number, or 1 with `stacking`. */
  readonly maxStacks?: number | undefined;
  readonly stacking?: ExtraOptions['stacking'];
  /** For `without({ tag })`. */
  readonly tags?: readonly string[] | undefined;
  /** Putting it on takes off whatever has this slot. */
  readonly slot?: string | undefined;
  /** Who put it on. Copies and ranks are counted for each source apart. */
  readonly source?: string | number | undefined;
  /** Facts that are fixed for this copy, such as a caster's power. They come before the creature's. */
  readonly given?: FactValues | undefined;
}

/** A potion, a curse or a piece of equipment, as plain data. */
export interface Buff extends Omit<BuffOptions, 'source' | 'given'> {
  /** A formula. While it is false, the buff does nothing. */
  readonly when?: string | undefined;
  /** Its amounts by stat and pool, as numbers or formulas: `{ attack: { add: 5 } }`. */
  readonly stats: Readonly<Record<string, Readonly<Record<string, number | string>>>>;
  /** Any JSON of the game's own, such as an icon. It is kept, and never read. */
  readonly meta?: unknown;
}

/** A number or a formula for each copy, or a list of them by rank: with three copies on, the third counts in all. */
export type Amount = number | string | readonly (number | string)[];

/** A buff as it really is. The public type has no ranks, so that programs which read amounts still compile. */
export interface FullBuff extends Omit<Buff, 'stats'> {
  readonly stats: Readonly<Record<string, Readonly<Record<string, Amount>>>>;
}

/** What one buff put into a step's pool. */
export interface PoolAmount {
  readonly id: string;
  readonly label: string;
  /** Its place in `chain.modifiers`. */
  readonly index: number;
  readonly amount: number;
  /** Of a list of ranks: which one gave the amount, from 1. */
  readonly rank?: number;
  /** False if the step took only another: the highest, the lowest or the first. */
  readonly used: boolean;
}

/** What one step did to a stat. */
export interface StatStepResult {
  readonly pool?: string;
  readonly combine?: Combine;
  /** Its formula, as people read it. */
  readonly to: string;
  /** `'skipped'` if its pool was empty. */
  readonly outcome: 'applied' | 'skipped';
  /** What the pool came to. A step of `each` has none. */
  readonly amount?: number;
  readonly before: number;
  readonly after: number;
  readonly buffs: readonly PoolAmount[];
}

/** How one stat came to its value. */
export interface StatExplanation {
  /** The creature's own value, after any modifier classes. */
  readonly own: number;
  readonly derived?: number;
  /** The two together, from which the steps start. */
  readonly base: number;
  readonly steps: readonly StatStepResult[];
  /** After the last step. */
  readonly unrounded: number;
  /** Rounded down, and within the stat's limits. */
  readonly value: number;
  /** "strength 15" for each stat, fact and value that its formulas or its buffs name. */
  readonly values: readonly string[];
}

/** (base + flat) × (1 + summed percents) × multipliers, unless something sets it. */
export const DEFAULT_STEPS: readonly StatStep[] = [
  { sum: 'add', to: 'value + add' },
  { sum: 'percent', to: 'value * (1 + percent / 100)' },
  { each: 'times', to: 'value * times' },
  { each: 'set', to: 'set' },
];

export function poolOf(step: StatStep): { pool: string; combine: Combine } | undefined {
  const combine = COMBINES.find((way) => step[way] !== undefined);
  return combine && { pool: step[combine] as string, combine };
}

/** The pools into which a buff may put amounts for this stat. */
export function poolsOf({ steps = DEFAULT_STEPS }: Stat): string[] {
  return [...new Set(steps.flatMap((step) => poolOf(step)?.pool ?? []))];
}

/** The lengths of a buff's lists of ranks, shortest first. */
function rankCounts({ stats }: Pick<FullBuff, 'stats'>): number[] {
  const amounts = Object.values(stats).flatMap((pools) => Object.values(pools));
  return amounts.flatMap((it) => (typeof it === 'object' ? it.length : [])).sort((a, b) => a - b);
}

/** How many ranks a buff has, if it has any. */
export function ranksOf(buff: Pick<FullBuff, 'stats'>): number | undefined {
  return rankCounts(buff)[0];
}

/** Why a buff's ranks do not agree with its `maxStacks`, or with each other, if they do not. */
export function ranksFault(buff: Pick<FullBuff, 'stats' | 'maxStacks'>): string | undefined {
  const [counts, { maxStacks }] = [rankCounts(buff), buff];
  const [fewest = Infinity, most = Infinity] = [counts[0], counts.at(-1)];
  if (maxStacks === undefined && fewest < most) {
    return `One list has ${fewest} ranks and another ${most}. Make them equally long, or give "maxStacks".`;
  }
  if (maxStacks === undefined || maxStacks <= fewest) return undefined;
  return `maxStacks is ${maxStacks}, but the ranks end at ${fewest}. Add ranks, or leave out "maxStacks".`;
}
