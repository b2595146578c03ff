import type { Creature, Stats } from '../data/character.js';
import { apply } from './apply.js';
import { isClass, type ClassInfo, type Entry } from './entry.js';
import { roundDown, statOf, type Limit } from './stat-rules.js';

/** What one modifier did to a creature's stats. A declared stat is not yet rounded or limited. */
export interface ModifierStep {
  readonly id: string;
  readonly label: string;
  /**
   * `'passed'` if it answered `'pass'` or its `when` is false, `'waiting'` if a stronger one has its
   * `exclusive` name, `'stopped'` for the curse that ended the chain, and `'skipped'` for those after it.
   */
  readonly outcome: 'applied' | 'passed' | 'waiting' | 'stopped' | 'skipped';
  readonly before: Stats;
  readonly after: Stats;
  /** Of one that is waiting: the index of the stronger modifier. */
  readonly waitsFor?: number;
}

/**
 * Runs the modifier classes, and fills `steps` for `explain`. `end` is the index of the modifier that
 * stopped the chain, or else its length.
 */
export function walk(
  entries: readonly Entry[],
  names: ReadonlySet<string>,
  base: Creature,
  steps?: ModifierStep[],
  winners?: ReadonlyMap<string, number>,
): { stats: Record<string, number>; end: number } {
  const stats = { ...base.stats };
  const note = steps && noting(steps, stats, names);
  let [end, lastAwaited] = [entries.length, -1];
  for (let index = 0; index < entries.length; index++) {
    const entry = entries[index] as Entry;
    const exclusive = entry.info.extras?.exclusive;
    let winner = index;
    let outcome: ModifierStep['outcome'] = index > end ? 'skipped' : 'applied';
    if (index < end && isClass(entry)) {
      if (exclusive) winner = (winners ??= strongest(entries, base, names)).get(exclusive) ?? index;
      outcome = winner === index ? apply(entry, stats, base, names) : 'waiting';
      if (outcome === 'stopped') end = index;
      if (winner > lastAwaited) lastAwaited = winner;
    }
    note?.(entry, outcome, winner);
  }
  if (!winners || lastAwaited <= end) return { stats, end };
  // One waited for a modifier that was never reached: choose again, among those that are.
  steps?.splice(0);
  const reached = strongest(entries.slice(0, end + 1), base, names);
  return walk(entries, names, base, steps, new Map([...winners, ...reached]));
}

/** Rounds and limits a stat, if the creature has it. */
export function settle(stats: Record<string, number>, limit: Limit, base: Creature): void {
  const { stat, scale, min, max } = limit;
  if (!Object.hasOwn(stats, stat)) return;
  const value = statOf(base, stats, stat, true);
  const rounded = Number.isInteger(value) ? value : roundDown(value * scale) / scale;
  stats[stat] = Math.max(min, Math.min(max, rounded)) + 0;
}

type Note = (entry: Entry, outcome: ModifierStep['outcome'], winner: number) => void;

function noting(steps: ModifierStep[], stats: Stats, names: ReadonlySet<string>): Note {
  let after = { ...stats };
  return ({ info: { id, label } }, outcome, waitsFor) => {
    const before = after;
    after = { ...stats };
    for (const stat of names) {
      const value = after[stat];
      // People read these: 0.1 + 0.2 should show as 0.3.
      if (typeof value === 'number' && value % 1) after[stat] = Number(value.toPrecision(14));
    }
    steps.push({ id, label, before, after, outcome, ...(outcome === 'waiting' && { waitsFor }) });
  };
}

/** Changes that differ by less than this share are a tie: the difference is floating-point error. */
const TIE = 1e-12;

interface Rival {
  readonly entry: Entry<ClassInfo>;
  readonly index: number;
  change?: number;
}

/** For each `exclusive` name, the index of the modifier that would change the base creature most. */
function strongest(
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
    const exclusive = entry.info.extras?.exclusive;
    if (exclusive === undefined || !isClass(entry)) return;
    const [best, rival] = [winners.get(exclusive), { entry, index }];
    if (!best || changeBy(best) * (1 + TIE) < changeBy(rival)) winners.set(exclusive, rival);
  });
  return new Map(Array.from(winners, ([exclusive, { index }]) => [exclusive, index]));
}
