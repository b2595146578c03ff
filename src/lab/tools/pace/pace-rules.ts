import { checkRulebook, type Rulebook } from '../../../rules/index.js';

export const canPace = ({ levels, typicalFight }: Rulebook): boolean =>
  levels !== undefined && typicalFight !== undefined;

/** Only what a career depends on, so that a new name or example plays none again. */
export function careerRules(rulebook: Rulebook): Rulebook {
  const { version, mode, facts, tables, levels, chain, typicalFight } = rulebook;
  return { version, mode, facts, tables, levels, chain, typicalFight };
}

/**
 * The baseline, which borrows the levels or the typical fight that it lacks: they are often added
 * after it was pinned. Undefined if it would have to borrow from what is plainly another game.
 */
export function baselineToPace(baseline: Rulebook, rulebook: Rulebook): Rulebook | undefined {
  if (canPace(baseline)) return baseline;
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
