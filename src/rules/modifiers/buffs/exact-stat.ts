// Works out one stat in exact arithmetic, and notes each step: for `explain`, and where the quick way gives up.
import { messageOf, show } from '../../checks.js';
import { add, compare, floor, multiply, numberOf, type Real } from '../../formula/real.js';
import { statOf } from '../stat-rules.js';
import type { StatExplanation, StatStepResult } from './definitions.js';
import type { Frame, StatFormula, Subject } from './formulas.js';
import { realOf } from './numbers.js';
import { formulasOf, limited, OWN_TOLERANCE } from './stat.js';
import type { FedStat, FedStep, Feed } from './stat.js';

const frameOf = ({ creature, stats }: Subject): Frame<Real> => ({
  creature,
  stats,
  value: 0,
  base: 0,
  amount: 0,
});

export const holds = (when: StatFormula | undefined, subject: Subject): boolean =>
  !when || compare(when.exact(frameOf(subject)), 0) !== 0;

export function valuesRead(stat: FedStat, subject: Subject): string[] {
  return [...new Set(formulasOf(stat).flatMap(({ values }) => values(frameOf(subject))))];
}

/** Takes a stat through its steps. Gives nothing if the creature lacks it and no buff feeds it. */
export function explainStat(
  stat: FedStat,
  subject: Subject,
): Omit<StatExplanation, 'values'> | undefined {
  const { limit } = stat;
  const frame = frameOf(subject);
  try {
    const isFed = ({ feeds }: FedStep): boolean => amountsOf(feeds, frame).length > 0;
    if (frame.stats[limit.stat] === undefined && !stat.steps.some(isFed)) return undefined;
    const own = realOf(statOf(frame.creature, frame.stats, limit.stat, true), OWN_TOLERANCE);
    const derived = stat.derived?.exact(frame);
    frame.value = frame.base = add(own, derived ?? 0);
    const steps = stat.steps.map((step) => take(step, frame));
    return {
      own: numberOf(own),
      ...(derived !== undefined && { derived: numberOf(derived) }),
      base: numberOf(frame.base),
      steps,
      unrounded: numberOf(frame.value),
      value: limited(limit, numberOf(floor(multiply(frame.value, limit.scale)))),
    };
  } catch (cause) {
    const message = `The stat ${show(limit.stat)} cannot be worked out: ${messageOf(cause)}`;
    throw new Error(message, { cause });
  }
}

interface Amount {
  readonly feed: Feed;
  readonly amount: Real;
}

function amountsOf(feeds: readonly Feed[], frame: Frame<Real>): Amount[] {
  return feeds.flatMap((feed) => {
    try {
      return holds(feed.when, frame) ? [{ feed, amount: feed.amount.exact(frame) }] : [];
    } catch (cause) {
      throw new Error(`The buff ${show(feed.id)} failed: ${messageOf(cause)}`, { cause });
    }
  });
}

function take({ pool, combine, to, feeds }: FedStep, frame: Frame<Real>): StatStepResult {
  const before = numberOf(frame.value);
  const all = amountsOf(feeds, frame);
  const used = combine === 'sum' || combine === 'each' ? all : chosen(all, combine);
  const amounts = used.map(({ amount }) => amount);
  const pooled = combine !== 'each' && amounts.length > 0 ? amounts.reduce(add) : undefined;
  const runs = !combine ? [0] : pooled === undefined ? amounts : [pooled];
  for (const amount of runs) {
    frame.amount = amount;
    frame.value = to.exact(frame);
  }
  return {
    ...(combine && { pool, combine }),
    to: to.text,
    outcome: runs.length > 0 ? 'applied' : 'skipped',
    ...(pooled !== undefined && { amount: numberOf(pooled) }),
    before,
    after: numberOf(frame.value),
    buffs: all.map((one) => {
      const { id, label, index, rank } = one.feed;
      return {
        id,
        label,
        index,
        amount: numberOf(one.amount),
        ...(rank !== undefined && { rank }),
        used: used === all || used[0] === one,
      };
    }),
  };
}

/** The highest, the lowest or the first, if there is any. The earlier wins a tie. */
function chosen(all: Amount[], combine: FedStep['combine']): Amount[] {
  const direction = combine === 'highest' ? -1 : combine === 'lowest' ? 1 : 0;
  return [...all].sort((a, b) => direction * compare(a.amount, b.amount)).slice(0, 1);
}
