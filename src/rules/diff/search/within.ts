import type { Budget } from '../../analysis/budget.js';
import { AnalysisError } from '../../analysis/error.js';

/** What `work` gives, or nothing if the budget runs out first, even in the middle of a formula. */
export function within<Result>(budget: Budget, work: () => Result): Result | undefined {
  try {
    return budget.isSpent ? undefined : budget.cover(work);
  } catch (error) {
    if (error instanceof AnalysisError) return undefined;
    throw error;
  }
}
