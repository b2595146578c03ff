import { diffRulebooks, type Rulebook } from '../../rules/index.js';
import { reviewOf, type Review } from '../../rules/internal.js';

export interface ChangesReport {
  review: Review;
  /** Some fight pays otherwise, or fails under only one of the two. */
  fightsDiffer: boolean;
}

/** What `xp-chain diff` says. */
export function reviewChanges(rules: { baseline: Rulebook; rulebook: Rulebook }): ChangesReport {
  const diff = diffRulebooks(rules.baseline, rules.rulebook);
  const { winners, losers, reshaped, failures } = diff;
  return {
    review: reviewOf(diff, rules.baseline, rules.rulebook),
    fightsDiffer: [winners, losers, reshaped, failures].some(({ length }) => length > 0),
  };
}
