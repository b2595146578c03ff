// A plan sorts a chain's buffs into their stats' pools once, so that `handle` has only the arithmetic
// to do. It holds just the stats that those buffs feed. All plans share the file's other stats.
import { spendOnFormula } from '../../budget.js';
import { cached } from '../../cached.js';
import { withChanges } from '../../data/with-changes.js';
import type { Notes, Plan } from '../buff-rules.js';
import { isClass, type Entry } from '../entry.js';
import { isSafe } from '../stat-rules.js';
import { settle, walk } from '../walk.js';
import { copyOf, type CompiledBuff, type CopyInfo } from './buff.js';
import type { StatExplanation } from './definitions.js';
import { explainStat, holds, valuesRead } from './exact-stat.js';
import { withGiven, type QuickFrame, type StatFormula, type Subject } from './formulas.js';
import { inOrder } from './order.js';
import { quickStat, type QuickStat } from './quick-stat.js';
import { ratio } from './quick.js';
import { fedWith, formulasOf, type CompiledStat, type FedStat, type Feed } from './stat.js';

interface PlannedStat extends FedStat {
  /** Made when it is first needed. */
  quick: QuickStat | undefined;
  /** The quick way keeps no count of its work, so this is charged for it. */
  readonly price: number;
}

/** What some buffs do: the stats that they feed, by the bare ones that those stand in for. */
interface Feeding {
  readonly fed: ReadonlyMap<PlannedStat, PlannedStat>;
  /** Every bare stat, after those that it reads. */
  readonly order: readonly PlannedStat[];
}

const ZERO = /* @__PURE__ */ ratio(0);
const MAX_CACHED_PLANS = 500;

export class Planner {
  readonly #bare = new Map<string, PlannedStat>();
  readonly #derived: string[] = [];
  /** An order that is right with any of the file's own buffs on. */
  readonly #order: readonly PlannedStat[];
  /** A crowd has few different sets of buffs. */
  readonly #plans = new Map<string, Plan>();

  constructor(stats: ReadonlyMap<string, CompiledStat>, buffs: readonly CompiledBuff[]) {
    const reads = new Map<string, StatFormula[]>();
    for (const [name, stat] of stats) {
      this.#bare.set(name, planned(stat, []));
      if (stat.derived) this.#derived.push(name);
      reads.set(name, [...(stat.derived ? [stat.derived] : []), ...stat.steps.map(({ to }) => to)]);
    }
    for (const { when, amounts } of buffs) {
      for (const { stat, formulas } of amounts)
        reads.get(stat)?.push(...formulas, ...(when ? [when] : []));
    }
    this.#order = this.#inOrder(reads);
  }

  /** @throws if a buff that is written in place makes stats depend on each other in a circle. */
  check(entries: readonly Entry[]): void {
    if (entries.some(readsStatsInPlace)) this.#feeding(entries);
  }

  plan(entries: readonly Entry[]): Plan {
    const keys = entries.map((entry) => copyOf(entry)?.key);
    if (keys.includes(undefined)) return this.#newPlan(entries);
    if (this.#plans.size >= MAX_CACHED_PLANS) this.#plans.clear();
    return cached(this.#plans, keys.join(), () => this.#newPlan(entries));
  }

  #newPlan(all: readonly Entry[]): Plan {
    const hasClasses = all.some(isClass);
    /** For the buffs before index `end`: all of them, until a curse stops the chain sooner. */
    let reached = { end: all.length, feeding: this.#feeding(all) };

    return (entries, { names, limits }, creature, notes) => {
      let stats: Record<string, number> = { ...creature.stats };
      let end = entries.length;
      for (const stat of this.#derived) if (stats[stat] === undefined) stats[stat] = 0;
      if (hasClasses || notes) {
        const base = this.#derived.length > 0 ? withChanges(creature, { stats }) : creature;
        ({ stats, end } = walk(entries, names, base, notes?.steps));
      }
      // A save made without the rulebook may have declared stats of its own.
      if (limits.length > this.#bare.size) {
        for (const limit of limits) if (!this.#bare.has(limit.stat)) settle(stats, limit, creature);
      }
      if (reached.end !== end) reached = { end, feeding: this.#feeding(entries.slice(0, end)) };
      const { fed, order } = reached.feeding;
      const frame = { creature, stats, value: ZERO, base: ZERO, amount: ZERO, known: [] };
      if (notes) this.#explain(reached.feeding, entries, frame, notes);
      else for (const bare of order) handle(fed.get(bare) ?? bare, frame);
      return stats;
    };
  }

  #feeding(entries: readonly Entry[]): Feeding {
    const fed = new Map<PlannedStat, PlannedStat>();
    for (const [name, feeds] of feedsByStat(entries)) {
      const bare = this.#bare.get(name) as PlannedStat;
      fed.set(bare, planned(bare, feeds));
    }
    if (!entries.some(readsStatsInPlace)) return { fed, order: this.#order };
    const reads = Array.from(
      this.#bare,
      ([name, bare]) => [name, formulasOf(fed.get(bare) ?? bare)] as const,
    );
    return { fed, order: this.#inOrder(new Map(reads)) };
  }

  #inOrder(reads: ReadonlyMap<string, readonly StatFormula[]>): PlannedStat[] {
    return inOrder(reads).map((name) => this.#bare.get(name) as PlannedStat);
  }

  #explain(
    { fed, order }: Feeding,
    entries: readonly Entry[],
    subject: Subject,
    notes: Notes,
  ): void {
    const found = new Map<string, StatExplanation>();
    for (const stat of order.map((bare) => fed.get(bare) ?? bare)) {
      const explanation = explainStat(stat, subject);
      if (!explanation) continue;
      subject.stats[stat.limit.stat] = explanation.value;
      found.set(stat.limit.stat, { ...explanation, values: valuesRead(stat, subject) });
    }
    const inFileOrder = [...this.#bare.keys()].filter((name) => found.has(name));
    notes.stats = Object.fromEntries(
      inFileOrder.map((name) => [name, found.get(name) as StatExplanation]),
    );
    notes.steps.forEach((step, index) => {
      const copy = copyOf(entries[index] as Entry);
      if (step.outcome === 'applied' && copy && !holds(whenOf(copy), subject)) {
        notes.steps[index] = { ...step, outcome: 'passed' };
      }
    });
  }
}

function planned(stat: CompiledStat, feeds: readonly Feed[]): PlannedStat {
  const { limit, derived, steps } = fedWith(stat, feeds);
  let price = 0;
  for (const { pool, to, feeds } of steps) price += (pool ? feeds.length : 1) * to.text.length;
  return { limit, derived, steps, quick: undefined, price };
}

function readsStatsInPlace(entry: Entry): boolean {
  const copy = copyOf(entry);
  if (!copy || copy.fromFile) return false;
  const { when, amounts } = copy.compiled;
  return amounts.some(({ formulas }) => when || formulas.some(({ reads }) => reads.length > 0));
}

function whenOf({ compiled: { when }, options }: CopyInfo): StatFormula | undefined {
  return when && withGiven(when, options.given);
}

/** A plain amount comes from each copy. A ranked one comes once, from the last copy of its source. */
function feedsByStat(entries: readonly Entry[]): Map<string, Feed[]> {
  const byStat = new Map<string, Feed[]>();
  entries.forEach((entry, index) => {
    const copy = copyOf(entry);
    if (!copy) return;
    const { id, label, source, compiled, options } = copy;
    const isFellow = ({ info }: Entry): boolean => info.id === id && info.source === source;
    for (const { stat, pool, formulas, isRanked } of compiled.amounts) {
      if (isRanked && entries.findLastIndex(isFellow) > index) continue;
      const rank = isRanked
        ? Math.min(entries.filter(isFellow).length, formulas.length)
        : undefined;
      const amount = withGiven(formulas[(rank ?? 1) - 1] as StatFormula, options.given);
      cached(byStat, stat, (): Feed[] => []).push({
        pool,
        index,
        id,
        label,
        when: whenOf(copy),
        amount,
        rank,
      });
    }
  });
  return byStat;
}

function handle(stat: PlannedStat, frame: QuickFrame): void {
  const { stats } = frame;
  const name = stat.limit.stat;
  const own = stats[name];
  spendOnFormula(stat.price);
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
