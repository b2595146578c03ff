import { toDecimal, type Rulebook, type RulebookDiff } from '../../rules/index.js';
import {
  diffInTwoSteps,
  hasFights,
  reviewOf,
  type Review,
  type Section,
} from '../../rules/internal.js';

/** A table of the review with one number in each cell, for a spreadsheet. */
interface Figures {
  heads: readonly string[];
  rows: (string | number | undefined)[][];
}

export interface ChangesReport {
  review: Review;
  figures: Partial<Record<Section['key'], Figures>>;
  /** Some fight pays otherwise, or fails under only one of the two. */
  fightsDiffer: boolean;
}

function figuresOf(diff: RulebookDiff, { key, head, rows }: Section): Figures | undefined {
  const named = (heads: string[], figures: (number | null)[][]): Figures => ({
    heads: [head[0] ?? '', ...heads],
    rows: rows.map(({ cells: [name] }, at) => [
      name,
      ...(figures[at] ?? []).map((it) => it ?? undefined),
    ]),
  });
  if (key === 'winners' || key === 'losers' || key === 'reshaped') {
    const pay = diff[key].map(({ before, after }) =>
      [before, after, after.sub(before)].map((xp) => Number(toDecimal(xp, 9))),
    );
    return named(['XP before', 'XP after', 'Change'], pay);
  }
  if (key === 'examples')
    return named(
      ['Before', 'After', 'Expected'],
      diff.examples.map((it) => [it.before, it.after, it.expected]),
    );
  if (key === 'stats')
    return named(
      ['Before', 'After'],
      diff.stats.map((it) => [it.before, it.after]),
    );
  if (key !== 'levels') return undefined;
  return {
    heads: ['Level', 'XP before', 'XP after', 'Fights before', 'Fights after', 'Becomes'],
    rows: diff.levels.map(({ level, before, after, becomes }) => [
      level,
      before?.total,
      after?.total,
      before?.fightsSoFar,
      after?.fightsSoFar,
      becomes,
    ]),
  };
}

/** What `xp-chain diff` says. The fights and stats are sent ahead of the levels. */
export function reviewChanges(
  {
    baseline,
    rulebook,
    withLevels,
  }: { baseline: Rulebook; rulebook: Rulebook; withLevels: boolean },
  onProgress?: (share: number, soFar: ChangesReport) => void,
): ChangesReport {
  const reportOf = (diff: RulebookDiff): ChangesReport => {
    const review = reviewOf(diff, baseline, rulebook);
    const whole = reviewOf(diff, baseline, rulebook, Infinity);
    const figures = Object.fromEntries(whole.sections.map((it) => [it.key, figuresOf(diff, it)]));
    return { review, figures, fightsDiffer: hasFights(diff) };
  };
  const { diff, withLevels: finish } = diffInTwoSteps(baseline, rulebook);
  if (!withLevels) return reportOf(diff);
  if (diff.incomplete.includes('levels')) onProgress?.(0.5, reportOf(diff));
  return reportOf(finish());
}
