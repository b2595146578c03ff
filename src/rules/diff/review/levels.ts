import { fightsMove } from '../levels/level-changes.js';
import type { LevelChange, PaceChange, RulebookDiff } from '../result.js';
import { figure, percent } from './figures.js';
import type { Section } from './section.js';

const MILESTONES = 5;

function totalMoves({ before, after }: LevelChange): boolean {
  return before?.total !== after?.total;
}

function shiftOf({ level, becomes = level, becomesAtMost = level }: LevelChange): number {
  return becomes === level ? (becomesAtMost - level) / 2 : becomes - level;
}

function extreme(levels: readonly LevelChange[], by: (row: LevelChange) => number): LevelChange {
  return levels.reduce((most, row) => (by(row) >= by(most) ? row : most));
}

function fightsShare({ before, after }: LevelChange): string | undefined {
  const [was, is] = [before?.fightsSoFar, after?.fightsSoFar];
  return was === undefined || is === undefined || was === is ? undefined : percent(was, is - was);
}

/** What each level costs to leave: in fights if the files have a typical one, and else in XP. */
function costsOf({ levels, toLeave }: RulebookDiff): readonly PaceChange[] {
  if (countsFights(levels)) return toLeave;
  return levels.flatMap(({ level, before, after }, at) => {
    const next = levels[at + 1];
    if (!before || !after || !next?.before || !next.after) return [];
    const cost = {
      level,
      before: next.before.total - before.total,
      after: next.after.total - after.total,
    };
    return cost.before === cost.after ? [] : cost;
  });
}

function countsFights([first]: readonly LevelChange[]): boolean {
  return first?.before?.fightsSoFar === 0 && first.after?.fightsSoFar === 0;
}

/** The level that slows down most and the one that speeds up most, as far as there are any. */
function extremes(paces: readonly PaceChange[]): PaceChange[] {
  const sorted = paces.toSorted((a, b) => b.after / b.before - a.after / a.before);
  const slower = sorted.filter(({ before, after }) => after > before).slice(0, 1);
  return [...slower, ...sorted.filter(({ before, after }) => after < before).slice(-1)];
}

function becomesWords({ becomes, becomesAtMost }: LevelChange): string {
  if (becomes === undefined || becomesAtMost === undefined) return '';
  const joint = becomesAtMost === becomes + 1 ? 'or' : 'to';
  return `level ${becomes}${becomes === becomesAtMost ? '' : ` ${joint} ${becomesAtMost}`}`;
}

/** The characters who fall the furthest, or else those who rise the furthest. */
function charactersClause(levels: readonly LevelChange[]): string | false {
  const falls = extreme(levels, (row) => -shiftOf(row));
  const row = shiftOf(falls) < 0 ? falls : extreme(levels, shiftOf);
  return shiftOf(row) !== 0 && `level ${row.level} characters would be ${becomesWords(row)}`;
}

/** "50% more fights". */
function moreWords({ before, after, rough }: PaceChange, unit: string): string {
  const size = percent(before, after - before)?.slice(1) ?? figure(after);
  return `${rough ? '~' : ''}${size} ${after > before ? 'more' : unit === 'XP' ? 'less' : 'fewer'} ${unit}`;
}

/** What the verdict says of the levels. */
export function levelClauses(diff: RulebookDiff): string[] {
  const { levels, unreachable } = diff;
  if (levels.length === 0) return [];
  const [oldCap, newCap] = [levels.findLast((it) => it.before), levels.findLast((it) => it.after)];
  const reaching = levels.flatMap(({ level, before, after }): PaceChange[] => {
    const [was, is, rough] = [
      before?.fightsSoFar,
      after?.fightsSoFar,
      before?.rough ?? after?.rough,
    ];
    return was && is ? [{ level, before: was, after: is, ...(rough && { rough }) }] : [];
  });
  const last = reaching.at(-1);
  const whole = last ? last.after / last.before - 1 : 0;
  // The largest of many sampled figures is partly luck, so one that changes much as the whole way does is no news.
  const isNews = ({ before, after }: PaceChange): boolean =>
    !last || Math.abs(after / before - 1 - whole) > Math.max(0.1, Math.abs(whole) / 4);
  const toLeave = extremes(costsOf(diff)).filter(isNews);
  const unsaid = extremes(reaching).filter(
    (it) =>
      isNews(it) && !toLeave.some((other) => other.after > other.before === it.after > it.before),
  );
  const unit = countsFights(levels) ? 'fights' : 'XP';
  const clauses = [
    unreachable && `typical fights can no longer reach level ${unreachable}`,
    oldCap !== newCap && `the level cap goes from ${oldCap?.level} to ${newCap?.level}`,
    charactersClause(levels),
    ...[...(last && whole !== 0 ? [last] : []), ...unsaid].map(
      (it) => `level ${it.level} takes ${moreWords(it, unit)} to reach`,
    ),
    ...toLeave.map((it) => `level ${it.level} takes ${moreWords(it, unit)} to leave`),
  ].filter((clause) => typeof clause === 'string');
  return clauses.length > 0 ? clauses : ['the level table changes'];
}

/** A few round levels, with the first and the last that change, and those that change most. */
function chosen(diff: RulebookDiff): LevelChange[] {
  const { levels, toLeave, unreachable } = diff;
  const paced = new Set(toLeave.map(({ level }) => level));
  const rows = levels.filter(
    (row) => totalMoves(row) || fightsMove(row) || shiftOf(row) !== 0 || paced.has(row.level),
  );
  if (rows.length <= MILESTONES + 2) return rows;
  const steps = [2, 5, 10, 20, 25, 50, 100, 200, 250, 500, 1000, 2000];
  const step = steps.find((each) => rows.length / each <= MILESTONES) ?? 5000;
  const marked = [
    rows[0],
    rows.at(-1),
    extreme(rows, (row) => Math.abs(shiftOf(row))),
    ...extremes(costsOf(diff)),
  ];
  const named = [unreachable, ...marked.map((it) => it?.level)];
  return rows.filter(({ level }) => level % step === 0 || named.includes(level));
}

function arrow(before?: number, after?: number, rough?: boolean): string {
  const [was, is] = [before, after].map((it) =>
    it === undefined ? 'none' : `${rough ? '~' : ''}${figure(it, it < 100 ? 1 : 0)}`,
  );
  return was === is ? `${is}` : `${was} → ${is}`;
}

export function levelSection(diff: RulebookDiff): Section {
  const { levels, toLeave } = diff;
  const columns: [title: string, isShown: boolean, cell: (row: LevelChange) => string][] = [
    ['Level', true, ({ level }) => `Level ${level}`],
    [
      'XP to reach it',
      levels.some(totalMoves),
      ({ before, after }) => arrow(before?.total, after?.total),
    ],
    [
      'Fights to reach it',
      levels.some(({ before, after }) => before?.fightsSoFar || after?.fightsSoFar),
      (row) => {
        const [{ before, after }, share] = [row, fightsShare(row)];
        const fights = arrow(
          before?.fightsSoFar,
          after?.fightsSoFar,
          before?.rough ?? after?.rough,
        );
        return share ? `${fights} (${share})` : fights;
      },
    ],
    [
      'To leave it',
      toLeave.length > 0,
      ({ level }) => {
        const pace = toLeave.find((it) => it.level === level);
        return pace ? arrow(pace.before, pace.after, pace.rough) : '';
      },
    ],
    ['Existing characters become', levels.some((row) => shiftOf(row) !== 0), becomesWords],
  ];
  const shown = columns.filter(([, isShown]) => isShown);
  const rows = chosen(diff).map((row) => ({ cells: shown.map(([, , cell]) => cell(row)) }));
  return { key: 'levels', title: 'Levels', lines: [], head: shown.map(([title]) => title), rows };
}
