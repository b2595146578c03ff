import { AnalysisError, buildChain, odds, toDecimal, type Rulebook } from '../../rules/index.js';
import { playerAndResult, withFact, type Fight } from '../draft/fight.js';
import { failureOf } from '../failure.js';
import { cliffs } from './cliffs.js';
import { figureOf, type Figure } from './figure.js';

export interface SweepPlan {
  rulebook: Rulebook;
  baseline: Rulebook;
  fight: Fight;
  fact: { name: string; label: string; kind: 'whole' | 'number' };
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

const MAX_ADDED_VALUES = 200;

function pointMaker(rulebook: Rulebook, plan: SweepPlan): (value: number) => SweepPoint {
  const { fight, fact, measure } = plan;
  const chain = buildChain(rulebook);
  return (value) => {
    try {
      const [player, result] = playerAndResult(withFact(fight, fact.name, value), rulebook);
      const xp = odds(chain, player, result).expectedXp.add(
        measure === 'total' ? result.baseXp : 0,
      );
      return { ...figureOf(xp), value: Number(toDecimal(xp, 9)) };
    } catch (error) {
      // It takes the analysis a second to give up, and would again at each value.
      if (error instanceof AnalysisError) throw error;
      return { error: failureOf(error, rulebook) };
    }
  };
}

/** The index of a cliff, or of the edge of a dead or failing stretch, that still skips whole values. */
function firstBlur(values: readonly number[], points: readonly SweepPoint[]): number {
  const heights = points.map((point) => ('error' in point ? undefined : point.value));
  const steps = new Set(cliffs(values, heights).map(([first]) => first));
  const sort = (index: number): unknown => heights[index] && 'pays';
  return values.findIndex(
    (value, index) =>
      (values[index + 1] ?? value) - value > 1 &&
      (steps.has(index) || sort(index) !== sort(index + 1)),
  );
}

/**
 * The exact expected XP of one fight, as one of its facts takes each value. For a whole fact it adds
 * values, halving the gap each time, to find just where the line breaks.
 */
export function sweep(plan: SweepPlan): SweepReport {
  const { fact, measure } = plan;
  const pointAt = pointMaker(plan.rulebook, plan);
  const values = [...plan.values];
  const now = values.map(pointAt);
  for (let added = 0; fact.kind === 'whole' && added < MAX_ADDED_VALUES; added++) {
    const index = firstBlur(values, now);
    if (index < 0) break;
    const middle = Math.floor(((values[index] ?? 0) + (values[index + 1] ?? 0)) / 2);
    values.splice(index + 1, 0, middle);
    now.splice(index + 1, 0, pointAt(middle));
  }
  const report = { fact, values, measure, now };
  try {
    return { ...report, baseline: values.map(pointMaker(plan.baseline, plan)) };
  } catch {
    return report;
  }
}
