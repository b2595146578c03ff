// Where exact odds and orders give up, and what they then tell the user to change.
import { AnalysisError, Budget } from '../../budget.js';
import { show } from '../../checks.js';
import { ALLOWED } from '../../prices.js';

export const MAX_TOTALS = 10_000;

// These bound the memory, as a budget bounds the time.
export const MAX_RUNNING_TOTALS = 100_000;
export const MAX_STATES = 400_000;
/** The 64-bit words of all the weights in one distribution. */
export const MAX_WORDS = 4_000_000;

export const SIMPLER = 'fewer or smaller dice, or fewer roots, logarithms and fractional powers';

export function oddsBudget(): Budget {
  return new Budget(
    ALLOWED.odds,
    'No exact odds: this chain has too many ways to add up its XP. ' +
      'Roll fewer or smaller dice, or stack fewer chance links.',
    `No exact odds: this chain's formulas take too much work. Use ${SIMPLER}.`,
  );
}

export function ordersBudget(): Budget {
  return new Budget(
    ALLOWED.orders,
    'No exact orders: between them, they have too many outcomes. Roll fewer or smaller dice.',
    `No exact orders: between them, their formulas take too much work. Use ${SIMPLER}.`,
  );
}

/** A refusal for which one link is to blame. */
export function refusalOf(id: string, why: string): AnalysisError {
  const message = `No exact odds: the handler ${show(id)} ${why}.`;
  return Object.assign(new AnalysisError(message), { linkId: id, why });
}

const ROUND = 'round to common values, as 100 * floor(x / 100) does';

/** `id` is that of a link whose own dice give so many. */
export function tooManyTotals(id?: string): AnalysisError {
  const can = 'can pay over 10,000 distinct totals';
  if (id !== undefined) return refusalOf(id, `${can}. Give it smaller dice, or ${ROUND}`);
  return new AnalysisError(
    `No exact odds: this chain ${can}. Roll smaller dice, stack fewer chance links, or ${ROUND}.`,
  );
}

export function tooManyRunningTotals(id: string): AnalysisError {
  return refusalOf(
    id,
    'leaves too many distinct totals on the way. Roll smaller dice in it or before it, ' +
      `stack fewer chance links, or ${ROUND}`,
  );
}
