import { spendOnFormula } from '../../budget.js';
import { withChanges } from '../../data/with-changes.js';
import type { Notes, Plan } from '../buff-rules.js';
import { isClass, type Entry } from '../entry.js';
import { isSafe } from '../stat-rules.js';
import { settle, walk } from '../walk.js';
import { buffOf } from './buff.js';
import { explainStat, holds, valuesRead } from './exact-stat.js';
import type { QuickFrame, Subject } from './formulas.js';
import { inOrder } from './order.js';
import { quickStat, type QuickStat } from './quick-stat.js';
import { ratio } from './quick.js';
import { formulasOf, type CompiledStat, type FedStat } from './stat.js';

type AllStats = ReadonlyMap<string, CompiledStat>;

const ZERO = /* @__PURE__ */ ratio(0);

/** Sorts the buffs' amounts into their pools once, so that `handle` has only the arithmetic to do. */
export function planOf(all: AllStats, planned: readonly Entry[]): Plan {
  const derived = [...all.keys()].filter((name) => all.get(name)?.derived);
  const hasClasses = planned.some(isClass);
  /** For the buffs before index `end`: all of them, until a curse stops the chain sooner. */
  let reached = { end: planned.length, fed: feed(all, planned) };

  return (entries, { names, limits }, creature, notes) => {
    let stats: Record<string, number> = { ...creature.stats };
    let end = entries.length;
    for (const stat of derived) if (stats[stat] === undefined) stats[stat] = 0;
    if (hasClasses || notes) {
      const base = derived.length > 0 ? withChanges(creature, { stats }) : creature;
      ({ stats, end } = walk(entries, names, base, notes?.steps));
    }
    // A save made without the rulebook may have declared stats of its own.
    if (limits.length > all.size) {
      for (const limit of limits) if (!all.has(limit.stat)) settle(stats, limit, creature);
    }
    if (reached.end !== end) reached = { end, fed: feed(all, entries.slice(0, end)) };
    const frame = { creature, stats, value: ZERO, base: ZERO, amount: ZERO, known: [] };
    if (notes) explain(all, reached.fed, entries, frame, notes);
    else for (const stat of reached.fed) handle(stat, frame);
    return stats;
  };
}

interface Planned extends FedStat {
  quick: QuickStat | undefined;
}

/** The stats with their feeds, each after those that it reads. */
function feed(all: AllStats, entries: readonly Entry[]): Planned[] {
  const fed = new Map<string, Planned>();
  for (const [name, { limit, derived, steps }] of all) {
    const empty = steps.map(({ pool, combine, to }) => ({ pool, combine, to, feeds: [] }));
    fed.set(name, { limit, derived, steps: empty, quick: undefined });
  }
  entries.forEach((entry, index) => {
    const { id, label } = entry.info;
    const { when, amounts = [] } = buffOf(entry) ?? {};
    for (const { stat, pool, amount } of amounts) {
      for (const step of (fed.get(stat) as Planned).steps) {
        if (step.pool === pool) step.feeds.push({ index, id, label, when, amount });
      }
    }
  });
  // The quick way keeps no count of its own.
  for (const { steps } of fed.values()) {
    for (const { to, feeds } of steps) spendOnFormula((1 + feeds.length) * to.text.length);
  }
  const formulas = new Map(Array.from(fed, ([name, stat]) => [name, formulasOf(stat)]));
  return inOrder(formulas).map((name) => fed.get(name) as Planned);
}

function handle(stat: Planned, frame: QuickFrame): void {
  const { stats } = frame;
  const name = stat.limit.stat;
  const own = stats[name];
  if (isSafe(own)) {
    try {
      stats[name] = (stat.quick ??= quickStat(stat))(own, frame);
      return;
    } catch {
      // Too close to call, or a fault, which the exact way will name.
    }
  }
  const exact = explainStat(stat, frame);
  if (exact) stats[name] = exact.value;
}

function explain(
  all: AllStats,
  fed: readonly FedStat[],
  entries: readonly Entry[],
  subject: Subject,
  notes: Notes,
): void {
  const found = new Map(
    fed.map((stat) => {
      const explanation = explainStat(stat, subject);
      if (explanation) subject.stats[stat.limit.stat] = explanation.value;
      return [
        stat.limit.stat,
        explanation && { ...explanation, values: valuesRead(stat, subject) },
      ];
    }),
  );
  notes.stats = {};
  for (const name of all.keys()) {
    const explanation = found.get(name);
    if (explanation) notes.stats[name] = explanation;
  }
  notes.steps.forEach((step, index) => {
    if (step.outcome === 'applied' && !holds(buffOf(entries[index] as Entry)?.when, subject)) {
      notes.steps[index] = { ...step, outcome: 'passed' };
    }
  });
}
