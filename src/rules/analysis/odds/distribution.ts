import { wholeNumber } from '../../checks.js';
import { bonusOf } from '../../xp/total.js';
import type { Verdict } from '../../xp/verdict.js';
import { addWeight } from './enumerate.js';
import { Budget } from '../budget.js';
import { AnalysisError } from '../error.js';
import { words } from './exact.js';
import type { Parts, Profile } from './profile.js';

type Payout = number | 'pass';

const MAX_TOTALS = 10_000;
// In multiplications, each weighted by the length of its numbers: about a second of work.
const MAX_WORK = 12_000_000;

export function oddsBudget(): Budget {
  return new Budget(
    MAX_WORK,
    'No exact odds: this chain has too many ways to add up its XP. Stack fewer chance links.',
  );
}

/** Each bonus that a chain of plain awards can pay, with its weight out of the chain's `total`. */
export function distribution(chain: Profile & Parts): [number, bigint][] {
  return byBonus(payouts(chain, oddsBudget()), bonusOf);
}

/** The weight of each bonus, rising. */
export function byBonus<Key>(
  weights: ReadonlyMap<Key, bigint>,
  bonus: (key: Key) => number,
): [number, bigint][] {
  const totals = new Map<number, bigint>();
  for (const [key, weight] of weights) addWeight(totals, bonus(key), weight);
  if (totals.size > MAX_TOTALS) throw tooManyTotals();
  return [...totals].sort(([a], [b]) => a - b);
}

/** From the last link back, so that `rest` is always what the links after this one would pay. */
function payouts({ members, mode }: Parts, budget: Budget): Map<Payout, bigint> {
  let rest = new Map<Payout, bigint>([['pass', 1n]]);
  let restTotal = 1n;
  let restWords = 0;
  for (const member of members.toReversed()) {
    const verdicts: ReadonlyMap<Verdict, bigint> =
      'verdicts' in member ? member.verdicts : payouts(member, budget);
    const cost = 1 + (restWords * Math.ceil(words(member.total))) / 16;
    const next = new Map<Payout, bigint>();
    for (const [verdict, weight] of verdicts) {
      if (verdict === 'stop') addWeight(next, 'pass', weight * restTotal);
      else if (verdict !== 'pass' && mode === 'first') addWeight(next, verdict, weight * restTotal);
      else {
        budget.spend(rest.size * cost);
        for (const [later, laterWeight] of rest)
          addWeight(next, sum(verdict, later), weight * laterWeight);
      }
      // A pass and an award of 0 are two payouts but one total.
      if (next.size > MAX_TOTALS + 1) throw tooManyTotals();
    }
    rest = next;
    restTotal *= member.total;
    restWords += words(member.total);
  }
  return rest;
}

function sum(payout: Payout, later: Payout): Payout {
  return payout === 'pass' ? later : wholeNumber('The stacked XP', payout + bonusOf(later));
}

function tooManyTotals(): AnalysisError {
  return new AnalysisError(
    'No exact odds: this chain can pay over 10,000 distinct totals. ' +
      'Stack fewer chance links, or round their XP to common values.',
  );
}
