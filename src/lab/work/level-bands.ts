import type { LevelRow, RulebookDraft } from '../../rules/index.js';
import { sampleLevels, type Histogram, type SamplingOptions } from '../../rules/internal.js';

/** The 10th and the 90th percentile. */
interface Band {
  readonly low: number;
  readonly high: number;
}

export interface BandedRow extends LevelRow {
  /** Of `fightsSoFar`. */
  readonly band?: Band;
  /** Of `fights`. */
  readonly fightsBand?: Band;
}

/** The level table with the spread of its careers, for a chart. */
export function levelBands(
  rulebook: RulebookDraft,
  options: SamplingOptions<BandedRow> = {},
): BandedRow[] {
  return sampleLevels(rulebook, options, (rows, estimates) =>
    rows.map((row, index) => {
      const [before, own] = [estimates?.[index - 1]?.sample, estimates?.[index]?.sample];
      return {
        ...row,
        ...(estimates && index === 0 && { band: { low: 0, high: 0 } }),
        ...(before && { band: bandOf(before.soFar) }),
        ...(own && { fightsBand: bandOf(own.within) }),
      };
    }),
  );
}

function bandOf(histogram: Histogram): Band {
  return { low: histogram.percentile(10), high: histogram.percentile(90) };
}
