import { AnalysisError, buildChain, odds, toDecimal, type Rulebook } from '../../rules/index.js';
import { playerAndResult, withFact, type Fight } from '../draft/fight.js';
import { withLabels, wordingOf } from '../links.js';
import { messageOf } from '../message-of.js';
import { figureOf, type Figure } from './figure.js';

export interface SweepPlan {
  rulebook: Rulebook;
  baseline: Rulebook;
  fight: Fight;
  fact: { name: string; label: string };
  /** Rising. */
  values: readonly number[];
  /** The total includes the base XP. */
  measure: 'bonus' | 'total';
}

/** The expected XP at one value, or why the rules fail there. */
export type SweepPoint = (Figure & { value: number }) | { error: string };

export interface SweepReport extends Pick<SweepPlan, 'fact' | 'values' | 'measure'> {
  now: SweepPoint[];
  /** Absent when the baseline is too large to analyse. */
  baseline?: SweepPoint[];
}

function pointsOf(rulebook: Rulebook, { fight, fact, values, measure }: SweepPlan): SweepPoint[] {
  const chain = buildChain(rulebook);
  return values.map((value) => {
    try {
      const [player, result] = playerAndResult(withFact(fight, fact.name, value), rulebook);
      const xp = odds(chain, player, result).expectedXp.add(
        measure === 'total' ? result.baseXp : 0,
      );
      return { ...figureOf(xp), value: Number(toDecimal(xp, 9)) };
    } catch (error) {
      // It takes the analysis a second to give up, and would again at each value.
      if (error instanceof AnalysisError) throw error;
      return { error: withLabels(messageOf(error), wordingOf(rulebook)) };
    }
  });
}

/** The exact expected XP of one fight, as one of its facts takes each value. */
export function sweep(plan: SweepPlan): SweepReport {
  const { fact, values, measure } = plan;
  const report = { fact, values, measure, now: pointsOf(plan.rulebook, plan) };
  try {
    return { ...report, baseline: pointsOf(plan.baseline, plan) };
  } catch {
    return report;
  }
}
