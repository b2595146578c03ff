// What `handle` tries first. It gives the value that `explainStat` gives, or else it throws.
import type { QuickFrame } from './formulas.js';
import { quickOf } from './numbers.js';
import type { QuickReader } from './quick-formula.js';
import { add, floor, least, most, multiply, ratio, signOf, type Quick } from './quick.js';
import { limited, OWN_TOLERANCE, type FedStat, type FedStep } from './stat.js';

type Reader = QuickReader<QuickFrame>;

const TOGETHER = { sum: add, highest: most, lowest: least, first: (first: Quick) => first };

export type QuickStat = (own: number, frame: QuickFrame) => number;

export function quickStat({ limit, derived, steps }: FedStat): QuickStat {
  const more = derived?.quick();
  const readers = steps.flatMap(quickStep);
  const scale = ratio(limit.scale);
  return (own, frame) => {
    const start = quickOf(own, OWN_TOLERANCE);
    frame.value = frame.base = more ? add(start, more(frame)) : start;
    for (const read of readers) frame.value = read(frame);
    return limited(limit, floor(limit.scale > 1 ? multiply(frame.value, scale) : frame.value).n);
  };
}

/** Most amounts are plain numbers. Then all but the part that reads the value is worked out now. */
function quickStep({ combine, to, feeds }: FedStep): Reader[] {
  if (!combine) return [to.quick()];
  if (feeds.length === 0) return [];
  const together = combine === 'each' ? undefined : TOGETHER[combine];
  const readers = feeds.map(({ when, amount }) => ({ when: when?.quick(), read: amount.quick() }));
  const fixed = readers.flatMap(({ when, read }) => (!when && read.fixed ? [read.fixed] : []));
  if (fixed.length === feeds.length && (together || fixed.length === 1)) {
    return [to.quick(together ? fixed.reduce(together) : fixed[0])];
  }

  const next = to.quick();
  const run = (frame: QuickFrame, amount: Quick): Quick => {
    frame.amount = amount;
    return next(frame);
  };
  const step: Reader = (frame) => {
    let pooled: Quick | undefined;
    for (const { when, read } of readers) {
      if (when && signOf(when(frame)) === 0) continue;
      if (together) pooled = pooled ? together(pooled, read(frame)) : read(frame);
      else frame.value = run(frame, read(frame));
    }
    return pooled ? run(frame, pooled) : frame.value;
  };
  return [step];
}
