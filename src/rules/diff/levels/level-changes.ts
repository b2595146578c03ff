import type { LevelChange, LevelStart } from '../result.js';

type Row = LevelStart & { readonly level: number };

export function fightsMove({ before, after }: LevelChange): boolean {
  return before?.fightsSoFar !== after?.fightsSoFar;
}

/** Two level tables side by side, or nothing if they agree and no level `hasNewPace`. */
export function levelChanges(
  before: readonly Row[],
  after: readonly Row[],
  hasNewPace = false,
): LevelChange[] {
  let reached = 0;
  // The XP asked about only rises, so one pass along the new levels serves them all.
  const levelAt = (xp: number): number => {
    while ((after[reached]?.total ?? Infinity) <= xp) reached++;
    return reached;
  };
  const startOf = ({ total, fightsSoFar, rough }: Row): LevelStart => ({
    total,
    ...(fightsSoFar !== undefined && { fightsSoFar }),
    ...(rough && { rough }),
  });
  const rows = Array.from(
    { length: Math.max(before.length, after.length) },
    (_, at): LevelChange => {
      const [was, is, next] = [before[at], after[at], before[at + 1]];
      return {
        level: at + 1,
        ...(was && { before: startOf(was) }),
        ...(is && { after: startOf(is) }),
        ...(was && {
          becomes: levelAt(was.total),
          becomesAtMost: levelAt(next ? next.total - 1 : was.total),
        }),
      };
    },
  );
  const moves = (row: LevelChange): boolean =>
    row.before?.total !== row.after?.total || fightsMove(row);
  return hasNewPace || rows.some(moves) ? rows : [];
}
