import { COMBINES, type Combine, type Stat, type StatStep } from './types.js';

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
