import { newValue, type Limit } from '../stat-rules.js';
import type { Combine } from './definitions.js';
import type { StatFormula } from './formulas.js';

export interface CompiledStep {
  readonly pool: string | undefined;
  readonly combine: Combine | undefined;
  readonly to: StatFormula;
}

export interface CompiledStat<Step = CompiledStep> {
  readonly limit: Limit;
  readonly derived: StatFormula | undefined;
  readonly steps: readonly Step[];
}

/** One buff's amount for one pool. */
export interface Feed {
  readonly pool: string;
  /** The buff's place in the chain. */
  readonly index: number;
  readonly id: string;
  readonly label: string;
  readonly when: StatFormula | undefined;
  readonly amount: StatFormula;
  readonly rank?: number | undefined;
}

export interface FedStep extends CompiledStep {
  readonly feeds: readonly Feed[];
}

/** A stat, with what the buffs of one chain put into its pools. */
export type FedStat = CompiledStat<FedStep>;

/** The formulas that have a say in a stat. */
export function formulasOf({ derived, steps }: FedStat): StatFormula[] {
  const formulas = derived ? [derived] : [];
  for (const { pool, to, feeds } of steps) {
    for (const { when, amount } of feeds) formulas.push(...(when ? [when] : []), amount);
    if (pool === undefined || feeds.length > 0) formulas.push(to);
  }
  return formulas;
}

/** The error that modifier classes, which work in floats, may have left in a creature's own value. */
export const OWN_TOLERANCE = 1e-11;

/** The stat's final value, from the count of its last decimal places. */
export function limited({ stat, scale, min, max }: Limit, units: number): number {
  const value = Math.max(min, Math.min(max, units / scale)) + 0;
  // The edge of the safe numbers is no limit that anybody chose.
  return Math.abs(value) === Number.MAX_SAFE_INTEGER ? newValue(stat, units / scale, true) : value;
}

/** The stat, with each of these amounts in the steps that take its pool. */
export function fedWith(stat: CompiledStat, feeds: readonly Feed[]): FedStat {
  const steps = stat.steps.map(({ pool, combine, to }) => {
    return { pool, combine, to, feeds: feeds.filter((feed) => feed.pool === pool) };
  });
  return { limit: stat.limit, derived: stat.derived, steps };
}
