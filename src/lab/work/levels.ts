import type { Rulebook } from '../../rules/index.js';
import { levelBands, type BandedRow } from './level-bands.js';

const [FIRST_REPORT_MS, REPORT_EVERY_MS] = [100, 300];

/** The table of `xp-chain levels`, with rough ones on the way if it takes a while. */
export function surveyLevels(
  rulebook: Rulebook,
  onProgress: (share: number, soFar: BandedRow[]) => void,
): BandedRow[] {
  let due = performance.now() + FIRST_REPORT_MS;
  return levelBands(rulebook, {
    onProgress(share, soFar) {
      if (performance.now() < due) return;
      onProgress(share, soFar());
      due = performance.now() + REPORT_EVERY_MS;
    },
  });
}
