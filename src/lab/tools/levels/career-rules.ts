import { checkRulebook, type Rulebook } from '../../../rules/index.js';
import { asWritten } from '../../draft/as-written.js';

export const hasCareers = ({ levels, typicalFight }: Rulebook): boolean =>
  levels !== undefined && typicalFight !== undefined;

/** Without the name and the examples, so that a change to those plays no career again. */
export function careerRules(rulebook: Rulebook): Rulebook {
  return { ...asWritten(rulebook), name: undefined, examples: undefined };
}

/**
 * The baseline, which borrows the levels or the typical fight that it lacks: they are often added
 * after it was pinned. Undefined if it would have to borrow from what is plainly another game.
 */
export function baselineCareers(baseline: Rulebook, rulebook: Rulebook): Rulebook | undefined {
  if (hasCareers(baseline)) return baseline;
  const sameLevels = !baseline.levels || baseline.levels.join() === rulebook.levels?.join();
  if (!sameLevels && baseline.name !== rulebook.name) return undefined;
  const { levels = rulebook.levels, typicalFight = rulebook.typicalFight } = baseline;
  try {
    return checkRulebook({ ...baseline, levels, typicalFight });
  } catch {
    // The typical fight names a fact or a table that the baseline does not have.
    return undefined;
  }
}
