import type { BandedRow } from '../../work/level-bands.js';
import type { Plot } from '../../parts/chart/LineChart.js';
import type { Height } from '../../parts/chart/Lines.js';
import { counted, inFull } from '../../parts/numbers.js';
import type { Cell, Table } from '../../parts/sheet/table.js';

type Rows = readonly BandedRow[];

export const hasFights = (rows: Rows | undefined): boolean => rows?.[0]?.fightsSoFar !== undefined;

/** These are estimates: a tenth of a fight counts only where fights are few. */
export const roundFights = (fights: number): number => Number(fights.toFixed(fights < 100 ? 1 : 0));

export const fightsInWords = (fights: number | undefined): string =>
  fights === undefined ? 'not reached' : counted(roundFights(fights), 'fight');

function inWords(row: BandedRow | undefined, byFights: boolean): string {
  if (!row) return 'no such level';
  if (!byFights) return `${inFull(row.total)} XP`;
  const { low = 0, high = 0 } = row.band ?? {};
  return fightsInWords(row.fightsSoFar) + (low === high ? '' : ` (${inFull(low)}–${inFull(high)})`);
}

/** The fights to each level up to `goal` or, without a typical fight, the XP. */
export function levelsPlot(
  now: Rows,
  baseline: Rows | undefined,
  goal: number,
  busy: boolean,
): Plot {
  const isPending = busy && !hasFights(now);
  const byFights = isPending || hasFights(now);
  const before = !byFights || hasFights(baseline) ? baseline : undefined;
  const xs = Array.from({ length: goal }, (_, index) => index + 1);
  const heights = (rows: Rows): Height[] =>
    xs.map((_, index) => {
      const value = rows[index]?.[byFights ? 'fightsSoFar' : 'total'];
      return value === undefined ? undefined : { value, ...(byFights && rows[index]?.band) };
    });
  return {
    title: byFights ? 'Fights to each level: the mean, in a 10–90% band' : 'Total XP at each level',
    xLabel: 'Level',
    xs,
    now: heights(now),
    baseline: before && heights(before),
    restsAt: goal,
    describe: (index) =>
      isPending
        ? 'Playing typical fights…'
        : `Level ${inFull(index + 1)}: ${inWords(now[index], byFights)}.` +
          (before ? ` Baseline: ${inWords(before[index], byFights)}.` : ''),
  };
}

/** How the fights to a level stand against the baseline's. */
export function comparison(now: number | undefined, before: number | undefined): string {
  if (before === undefined) return 'The baseline does not get there';
  const was = roundFights(before);
  if (now === undefined) return `The baseline takes ${inFull(was)}`;
  const gap = roundFights(now) - was;
  if (gap === 0) return 'As many as the baseline';
  return `${inFull(Math.abs(gap))} ${gap > 0 ? 'more' : 'fewer'} than the baseline’s ${inFull(was)}`;
}

/** The level at which careers end early, if they do. */
export const stallOf = (rows: Rows): number | undefined =>
  hasFights(rows) ? rows.slice(0, -1).find(({ fights }) => fights === undefined)?.level : undefined;

function fightsCell(row: BandedRow | undefined, key: 'fights' | 'fightsSoFar'): Cell {
  const value = row?.[key];
  if (value === undefined) return undefined;
  return { text: (row?.rough ? '~' : '') + inFull(roundFights(value)), value };
}

/** The columns of `xp-chain levels`, and those of the baseline that differ. */
export function levelsTable(now: Rows, baseline: Rows = []): Table {
  const isMoved =
    baseline.length > 0 &&
    (baseline.length !== now.length || baseline.some(({ total }, at) => total !== now[at]?.total));
  const columns: [head: string, cellAt: (index: number) => Cell, shown: boolean][] = [
    ['Level', (at) => at + 1, true],
    ['Total XP', (at) => now[at]?.total, true],
    ['To next', (at) => now[at]?.toNext, true],
    ['Fights', (at) => fightsCell(now[at], 'fights'), hasFights(now)],
    ['Fights so far', (at) => fightsCell(now[at], 'fightsSoFar'), hasFights(now)],
    ['Baseline XP', (at) => baseline[at]?.total, isMoved],
    [
      'Baseline fights so far',
      (at) => fightsCell(baseline[at], 'fightsSoFar'),
      hasFights(baseline),
    ],
  ];
  const shown = columns.filter(([, , isShown]) => isShown);
  return {
    caption: 'The level table',
    heads: shown.map(([head]) => head),
    rows: Array.from({ length: Math.max(now.length, baseline.length) }, (_, at) =>
      shown.map(([, cellAt]) => cellAt(at)),
    ),
  };
}
