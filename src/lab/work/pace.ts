import { buildChain, pace, typicalFight } from '../../rules/index.js';
import type { LevelPace, Rulebook } from '../../rules/index.js';

export interface PacePlan {
  rulebook: Rulebook;
  careers: number;
  /** No career is begun after this many fights in all, so that very long ones end in good time. */
  maxFights: number;
}

export interface PaceReport {
  /** How many were played. */
  careers: number;
  /** About how many there will be in the end. */
  planned: number;
  topLevel: number;
  /** From level 2, as far as any career got. */
  levels: LevelPace[];
}

const [FIRST_REPORT_MS, REPORT_EVERY_MS] = [50, 300];

/** `pace` with its default seed, so that the figures are those of `xp-chain pace --runs`. */
export function samplePace(
  { rulebook, careers, maxFights }: PacePlan,
  onProgress: (careers: number, soFar: PaceReport) => void,
): PaceReport {
  const topLevel = (rulebook.levels?.length ?? 0) + 1;
  const nextFight = typicalFight(rulebook);
  let fights = 0;
  let due = performance.now() + FIRST_REPORT_MS;
  let cutShort: PaceReport | undefined;
  try {
    const levels = pace({
      chain: buildChain(rulebook),
      levels: rulebook.levels,
      runs: careers,
      fight(player, dice) {
        fights += 1;
        return nextFight(player, dice);
      },
      onProgress(done, soFar) {
        const planned = Math.min(careers, Math.ceil((done * maxFights) / fights));
        const report = (): PaceReport => ({ careers: done, planned, topLevel, levels: soFar() });
        if (fights >= maxFights) {
          cutShort = report();
          throw new Error('Enough fights.');
        }
        if (performance.now() < due) return;
        onProgress(done, report());
        due = performance.now() + REPORT_EVERY_MS;
      },
    });
    return { careers, planned: careers, topLevel, levels };
  } catch (error) {
    if (cutShort) return cutShort;
    throw error;
  }
}
