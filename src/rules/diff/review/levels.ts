import { fightsMove } from '../levels.js';
import type { LevelChange } from '../result.js';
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

function fightsShare({ before, after }: LevelChange): string {
  const [was = 0, is = 0] = [before?.fightsSoFar, after?.fightsSoFar];
  return percent(was, is - was) ?? '';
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

function fightsClause(row: LevelChange): string {
  const share = fightsShare(row);
  return `level ${row.level} takes ${share.slice(1)} ${share.startsWith('+') ? 'more' : 'fewer'} fights`;
}

/** What the verdict says of the levels. */
export function levelClauses(levels: readonly LevelChange[]): string[] {
  if (levels.length === 0) return [];
  const [oldCap, newCap] = [levels.findLast((it) => it.before), levels.findLast((it) => it.after)];
  const last = levels.findLast(fightsMove);
  const clauses = [
    oldCap !== newCap && `the level cap goes from ${oldCap?.level} to ${newCap?.level}`,
    charactersClause(levels),
    last && fightsClause(last),
  ].filter((clause) => typeof clause === 'string');
  return clauses.length > 0 ? clauses : ['the level table changes'];
}

/** A few round levels, with the first and the last that change, and the one that changes most. */
function chosen(levels: readonly LevelChange[]): LevelChange[] {
  const moved = levels.filter((row) => totalMoves(row) || fightsMove(row) || shiftOf(row) !== 0);
  const rows = moved.length > 0 ? moved : levels.slice(1);
  if (rows.length <= MILESTONES + 2) return rows;
  const steps = [2, 5, 10, 20, 25, 50, 100, 200, 250, 500, 1000, 2000];
  const step = steps.find((each) => rows.length / each <= MILESTONES) ?? 5000;
  const marked = [rows[0], rows.at(-1), extreme(rows, (row) => Math.abs(shiftOf(row)))];
  return rows.filter((row) => row.level % step === 0 || marked.includes(row));
}

function arrow(before: number | undefined, after: number | undefined): string {
  const [was, is] = [before, after].map((it) =>
    it === undefined ? 'none' : figure(it, it < 100 ? 1 : 0),
  );
  return was === is ? `${is}` : `${was} → ${is}`;
}

export function levelSection(levels: readonly LevelChange[]): Section {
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
      (row) =>
        `${arrow(row.before?.fightsSoFar, row.after?.fightsSoFar)}${fightsMove(row) ? ` (${fightsShare(row)})` : ''}`,
    ],
    ['Existing characters become', levels.some((row) => shiftOf(row) !== 0), becomesWords],
  ];
  const shown = columns.filter(([, isShown]) => isShown);
  const rows = chosen(levels).map((row) => ({ cells: shown.map(([, , cell]) => cell(row)) }));
  return { key: 'levels', title: 'Levels', lines: [], head: shown.map(([title]) => title), rows };
}
