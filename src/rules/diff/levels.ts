import type { LevelChange, LevelStart } from './result.js';

type Row = LevelStart & { readonly level: number };

// Level tables are sampled, and are sure only to this share, or to one fight.
const SAMPLING_ERROR = 0.03;

export function fightsMove({ before, after }: LevelChange): boolean {
  const [was, is] = [before?.fightsSoFar, after?.fightsSoFar];
  if (was === undefined || is === undefined) return false;
  return Math.abs(is - was) > Math.max(1, SAMPLING_ERROR * was);
}

/** Two level tables side by side, or nothing if they agree. */
export function levelChanges(before: readonly Row[], after: readonly Row[]): LevelChange[] {
  let reached = 0;
  // The XP asked about only rises, so one pass along the new levels serves them all.
  const levelAt = (xp: number): number => {
    while ((after[reached]?.total ?? Infinity) <= xp) reached++;
    return reached;
  };
  const startOf = ({ total, fightsSoFar }: Row): LevelStart => ({
    total,
    ...(fightsSoFar !== undefined && { fightsSoFar }),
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
    row.before?.total !== row.after?.total ||
    fightsMove(row) ||
    (row.before?.fightsSoFar === undefined) !== (row.after?.fightsSoFar === undefined);
  return rows.some(moves) ? rows : [];
}
