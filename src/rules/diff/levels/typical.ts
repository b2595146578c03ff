import { Budget } from '../../budget.js';
import { ALLOWED } from '../../prices.js';
import { chainOf } from '../../rulebook/using/build.js';
import { XpBonusChain } from '../../xp/chain.js';
import type { Files } from '../edits/variants.js';
import type { Version } from '../files/parts.js';
import type { TypicalChange } from '../result.js';
import { meanOf, Payer, type Pay } from '../search/fights/pay.js';
import { typicalFights } from '../search/fights/seeds.js';
import { average, isNoAccident } from '../search/sampling.js';

const MOST_FIGHTS = 1000;
const LEAST_FIGHTS = 8;
const SHARES_OF_THE_CAP = [0, 0.25, 0.5, 0.75, 1];

/** Gives the mean pay of one typical fight after another. No payout counts for more than `most`. */
export function typicalPays(
  chain: XpBonusChain,
  version: Version,
  budget: Budget,
): (level: number, most?: number) => () => number {
  const payer = new Payer(budget, ALLOWED.diffLevels.oneFight, 2);
  return (level, most) => {
    const next = typicalFights(version, level);
    let seed = 0;
    return () => {
      const [pay] = payer.pays([chain], budget.run(next), seed++) as [Pay];
      if (pay.error) throw new Error(`At level ${level}: ${pay.error}`);
      return meanOf(pay, most);
    };
  };
}

/** Calls `next` as often as `work` allows, and for as long as `isUnsure` of the results so far. */
export function sample<Value>(
  next: () => Value,
  budget: Budget,
  work: number,
  isUnsure: (last: Value) => boolean = () => false,
): Value[] {
  const [values, end] = [[] as Value[], budget.spent + work];
  for (let isDue = true; values.length < MOST_FIGHTS;) {
    if (!isDue && values.length >= LEAST_FIGHTS && budget.spent > end) break;
    values.push(next());
    isDue &&= isUnsure(values.at(-1) as Value);
  }
  return values;
}

/** What a typical fight pays under each file, at a few levels. Nothing if one lacks it, or fails on it. */
export function compareTypical({ versions, options }: Files): TypicalChange[] {
  if (!versions.every(({ rulebook }) => rulebook.typicalFight)) return [];
  const last = Math.min(...versions.map(({ rulebook }) => rulebook.levels?.length || 1));
  const levels = new Set(SHARES_OF_THE_CAP.map((share) => Math.max(1, Math.round(share * last))));
  const budget = new Budget(ALLOWED.diffLevels.all, 'Too much work.');
  const sides = versions.map((it) => typicalPays(chainOf(it, options), it, budget));
  try {
    return [...levels].map((level) => {
      const nexts = sides.map((side) => side(level));
      const next = (): [number, number] => nexts.map((each) => each()) as [number, number];
      const pairs = sample(next, budget, (2 * ALLOWED.diffLevels.typical) / levels.size);
      const [before, gains] = [
        average(pairs.map(([old]) => old)),
        pairs.map(([old, now]) => now - old),
      ];
      const isSampled = new Set(pairs.map(String)).size > 1;
      const after = isNoAccident(gains) ? before + average(gains) : before;
      return { level, before, after, ...(isSampled && { sampled: true }) };
    });
  } catch {
    // The level table says why.
    return [];
  }
}
