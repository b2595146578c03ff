import { levelsOf, type Run } from '../../arena/index.js';

/** How far the hero is through the level, and the XP that ends it. None ends the last level. */
export function levelProgress(run: Run): { share: number; next?: number } {
  const { level, xp } = run.character;
  const levels = levelsOf(run);
  const [start = 0, next] = [levels[level - 2], levels[level - 1]];
  return next === undefined ? { share: 1 } : { share: (xp - start) / (next - start), next };
}
