import type { Creature, Stats } from '../data/creature.js';
import { apply } from './apply.js';
import type { Entry } from './entry.js';
import { strongest } from './exclusive.js';
import { roundDown, type Declared } from './stat-rules.js';
import { statOf } from './stat-values.js';

/** What one modifier did to a creature's stats. A declared stat is not yet rounded or limited. */
export interface ModifierStep {
  readonly id: string;
  readonly label: string;
  /**
   * `'passed'` if it answered `'pass'`, `'waiting'` if a stronger one has its `exclusive` name,
   * `'stopped'` for the curse that ended the chain, and `'skipped'` for those after it.
   */
  readonly outcome: 'applied' | 'passed' | 'waiting' | 'stopped' | 'skipped';
  readonly before: Stats;
  readonly after: Stats;
  /** Of one that is waiting: the index of the stronger modifier. */
  readonly waitsFor?: number;
}

/** The stats after every modifier. It serves `handle`, and `explain`, which gives `steps` to fill. */
export function walk(
  entries: readonly Entry[],
  { names, limits }: Declared,
  base: Creature,
  steps?: ModifierStep[],
): Stats {
  const stats = { ...base.stats };
  const note = steps && noting(steps, stats, names);
  let winners: ReturnType<typeof strongest> | undefined;
  let outcome: ModifierStep['outcome'] = 'applied';
  for (let index = 0; index < entries.length; index++) {
    const entry = entries[index] as Entry;
    const exclusive = entry.buff.extras?.exclusive;
    let winner: number | undefined = index;
    if (outcome === 'stopped' || outcome === 'skipped') outcome = 'skipped';
    else {
      if (exclusive) winner = (winners ??= strongest(entries, base, names)).get(exclusive)?.index;
      outcome = winner === index ? apply(entry, stats, base, names) : 'waiting';
    }
    note?.(entry, outcome, winner);
  }
  for (const { stat, scale, min, max } of limits) {
    if (!Object.hasOwn(stats, stat)) continue;
    const value = statOf(base, stats, stat, true);
    const rounded = Number.isInteger(value) ? value : roundDown(value * scale) / scale;
    stats[stat] = Math.max(min, Math.min(max, rounded)) + 0;
  }
  return stats;
}

type Note = (entry: Entry, outcome: ModifierStep['outcome'], winner: number | undefined) => void;

function noting(steps: ModifierStep[], stats: Stats, declared: ReadonlySet<string>): Note {
  let after = { ...stats };
  return ({ buff: { id, label } }, outcome, waitsFor) => {
    const before = after;
    after = { ...stats };
    for (const stat of declared) {
      const value = after[stat];
      // People read these: 0.1 + 0.2 should show as 0.3.
      if (typeof value === 'number' && value % 1) after[stat] = Number(value.toPrecision(14));
    }
    steps.push({ id, label, before, after, outcome, ...(outcome === 'waiting' && { waitsFor }) });
  };
}
