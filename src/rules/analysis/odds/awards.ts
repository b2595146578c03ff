// The odds of a chain that only adds: a convolution of its links' awards, from the last link back.
import { runningBudget, spend } from '../../budget.js';
import { wholeNumber } from '../../checks.js';
import { PRICE } from '../../prices.js';
import { bonusOf } from '../../xp/total.js';
import type { Verdict } from '../../xp/verdict.js';
import { MAX_TOTALS, MAX_WORDS, tooManyTotals } from './limits.js';
import type { ChainSummary } from './summary.js';
import { addWeight, words } from './weights.js';

type Payout = number | 'pass';

const NOTHING: ReadonlyMap<Payout, bigint> = /* @__PURE__ */ new Map([['pass', 1n]]);

/** Each bonus that a chain of plain awards can pay, with its weight out of the chain's `denominator`. */
export function distribution(chain: ChainSummary): [number, bigint][] {
  return byBonus(stacked(chain), bonusOf);
}

/** The weight of each bonus, rising. */
export function byBonus<Key>(
  weights: ReadonlyMap<Key, bigint>,
  bonus: (key: Key) => number,
): [number, bigint][] {
  const rows: [number, bigint][] = [];
  let [highest, isRising] = [-Infinity, true];
  weights.forEach((weight, key) => {
    const xp = bonus(key);
    isRising &&= xp > highest;
    highest = xp;
    rows.push([xp, weight]);
  });
  const totals = isRising ? rows : merged(rows);
  if (totals.length > MAX_TOTALS) throw tooManyTotals();
  return totals;
}

function merged(rows: [number, bigint][]): [number, bigint][] {
  const totals: [number, bigint][] = [];
  for (const row of rows.sort((a, b) => a[0] - b[0])) {
    const last = totals.at(-1);
    if (last?.[0] === row[0]) last[1] += row[1];
    else totals.push(row);
  }
  return totals;
}

/** From the last link back, so that `rest` is always what the links after this one would pay. */
function stacked({ members, mode }: ChainSummary): ReadonlyMap<Payout, bigint> {
  let rest = NOTHING;
  let restDenominator = 1n;
  let restWords = 0;
  for (const member of members.toReversed()) {
    const verdicts: ReadonlyMap<Verdict, bigint> =
      'verdicts' in member ? member.verdicts : stacked(member);
    const memberWords = words(member.denominator);
    const cost = PRICE.awards.sum * (1 + (restWords * Math.ceil(memberWords)) / 16);
    // All at once, so that a refusal comes before the work.
    spend(cost * (mode === 'first' ? verdicts.size + rest.size : verdicts.size * rest.size));
    restWords += memberWords;
    if (rest === NOTHING && !verdicts.has('stop')) {
      [rest, restDenominator] = [verdicts as ReadonlyMap<Payout, bigint>, member.denominator];
      continue;
    }
    const next = new Map<Payout, bigint>();
    for (const [verdict, weight] of verdicts) {
      if (verdict === 'stop') addWeight(next, 'pass', weight * restDenominator);
      else if (verdict !== 'pass' && mode === 'first')
        addWeight(next, verdict, weight * restDenominator);
      else {
        for (const [later, laterWeight] of rest)
          addWeight(next, sum(verdict, later), weight * laterWeight);
      }
      // A pass and an award of 0 are two payouts but one total.
      if (next.size > MAX_TOTALS + 1) throw tooManyTotals();
      if (next.size * restWords > MAX_WORDS) runningBudget().refuse();
    }
    rest = next;
    restDenominator *= member.denominator;
  }
  return rest;
}

function sum(payout: Payout, later: Payout): Payout {
  return payout === 'pass' ? later : wholeNumber('The stacked XP', payout + bonusOf(later));
}
