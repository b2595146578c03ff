import { isNumber, numberOf, startOf } from './numbers.js';
import { PasteError } from './paste-error.js';
import {
  columnOf,
  leftOut,
  numericColumns,
  quoted,
  sheetOf,
  transposed,
  widthOf,
  type Row,
} from './rows.js';
import { LEVEL, LEVEL_HEAD } from './words.js';

/** A pasted level table, upright, with a row for each level from the lowest. */
export interface LevelRows {
  heads: readonly string[];
  rows: readonly Row[];
  /** The indexes of the columns that may hold XP. */
  columns: readonly number[];
  /** The first row's level, if the rows are numbered. */
  firstLevel?: number;
  notes: string[];
}

const SPAN = new RegExp(String.raw`^(?:${LEVEL})?\.?\s*(\d+)\s*(?:[-–>→]|->|to)\s*(\d+)$`, 'i');
/** "100[2]", "100*", "100 (+40)". */
const ASIDE = /(?<=\S)\s*(?:\[[^[\]]*]|\([^()]*\)|[*†]+)$/;
const MOST_IN_A_SPAN = 1000;

const spanOf = (cell = ''): number[] => SPAN.exec(cell)?.slice(1).map(Number) ?? [];

/** "1 → 2": the row is about leaving the first. */
export function isStep(cell: string): boolean {
  const [from = NaN, to] = spanOf(cell);
  return to === from + 1;
}

/** A number without what was said beside it, and a range of XP as its start. */
function bare(cell: string): string {
  const figure = startOf(cell.replace(ASIDE, ''));
  return !isStep(cell) && isNumber(figure) ? figure : cell;
}

const levelOf = (cell = ''): number | undefined =>
  spanOf(cell)[0] ?? numberOf(cell.replace(/\s*(?:max|cap)$/i, ''));

/** A mistyped number is still no heading. */
const isFigure = (cell: string): boolean =>
  isNumber(cell) || isStep(cell) || /^\d\S*$|^#[A-Z/0]+[!?]?$/.test(cell);
const hasFigure = ({ cells }: Row): boolean => cells.some(isFigure);

/** A sheet's settings may stand beside the headings, past an empty column. */
function isHeading({ cells }: Row): boolean {
  const at = cells.findIndex((cell) => LEVEL_HEAD.test(cell));
  const gap = cells.indexOf('', at + 2);
  const heads = cells.slice(0, gap < 0 ? undefined : gap).filter(Boolean);
  return at >= 0 && heads.length > 1 && !heads.some(isFigure);
}

/** How many of the cells are `by` more than the cell before. */
function stepsIn(cells: readonly string[], by = 1): number {
  const levels = cells.flatMap((cell) => levelOf(cell) ?? []);
  return levels.filter((level, at) => level - by === levels[at - 1]).length;
}

function stepsDown(rows: readonly Row[], at: number): number {
  return Math.max(...[1, -1].map((by) => stepsIn(columnOf(rows, at), by)));
}

/** A PDF gives each cell a line of its own. Every second, third or fourth is then a level. */
function refuseInterleaved(cells: readonly Row[]): void {
  for (const width of [2, 3, 4]) {
    const levels = columnOf(cells, 0).filter((_, at) => at % width === 0);
    if (levels.length < 3 || stepsIn(levels) < levels.length - 1) continue;
    throw new PasteError(
      `${cells[width]?.place} looks like a level, with its XP below it. Put each level and its XP on one line.`,
    );
  }
}

/** A table that runs across is turned, and a list that was wrapped becomes one column. */
function upright(rows: Row[]): Row[] {
  const figures = rows.filter(hasFigure);
  const cells = figures.flatMap(({ place, cells }) =>
    cells.flatMap((cell) => (cell ? { place, cells: [cell] } : [])),
  );
  if (rows.some(isHeading)) return rows;
  if (cells.length === figures.length) {
    refuseInterleaved(cells);
    return rows;
  }

  const down = numericColumns(figures).reduce(
    (most, at) => Math.max(most, stepsDown(figures, at)),
    0,
  );
  const countsAcross = (row: Row): boolean =>
    LEVEL_HEAD.test(row.cells[0] ?? '') ||
    stepsIn(row.cells) >= Math.max(down + 1, (row.cells.length - 1) / 2);
  if (figures.length === 1 || figures.some(countsAcross)) return transposed(figures);
  const values = columnOf(cells, 0).map((cell) => numberOf(cell) ?? NaN);
  const rises = values.every((value, at) => value > (values[at - 1] ?? -1));
  return rises && down === 0 ? cells : rows;
}

function levelColumnOf(heads: readonly string[], rows: readonly Row[]): number | undefined {
  const stepped = rows[0]?.cells.findIndex(isStep) ?? -1;
  const columns = numericColumns(rows);
  if (stepped >= 0) return stepped;
  const named = columns.find((at) => LEVEL_HEAD.test(heads[at] ?? ''));
  // A lone column of XP may be headed "Levels".
  if (columns.length < 2) return named !== undefined && stepsDown(rows, named) ? named : undefined;
  if (named !== undefined) return named;
  const steps = columns.map((at) => stepsDown(rows, at));
  const most = Math.max(...steps);
  if (2 * most >= rows.length - 1) return columns[steps.indexOf(most)];
  // Every fifth level, say. The rows that are missing get a message.
  return columns.slice(0, 1).find((at) => [1, 2].includes(levelOf(rows[0]?.cells[at]) ?? 0));
}

/** A long table is often printed as several short ones, side by side. */
function stacked(rows: readonly Row[], at: number): readonly Row[] {
  const top = rows[0]?.cells ?? [];
  const next = (levelOf(rows.findLast(({ cells }) => levelOf(cells[at]))?.cells[at]) ?? NaN) + 1;
  const goesOn = (cell: string, other: number): boolean =>
    other > at + 1 &&
    levelOf(cell) === next &&
    [next + 1, undefined].includes(levelOf(rows[1]?.cells[other]));
  const width = top.findIndex(goesOn) - at;
  if (width <= 0) return rows;
  const blocks = Array.from({ length: Math.ceil((top.length - at) / width) }, (_, block) =>
    rows.map(({ place, cells }) => ({
      place,
      cells: cells.slice(block * width, (block + 1) * width),
    })),
  );
  return blocks.flat().filter(({ cells }) => cells.some(Boolean));
}

/** A page leaves out a cell that is merged with the one above, such as a tier's name. */
function aligned(rows: readonly Row[]): Row[] {
  const [first = '', ...others] = rows[0]?.cells ?? [];
  const isShort = ([cell = '', ...rest]: string[]): boolean =>
    rest.length === others.length - 1 &&
    isNumber(cell) &&
    /^\p{L}/u.test(first) &&
    !isFigure(first);
  return rows.map((row) => (isShort(row.cells) ? { ...row, cells: ['', ...row.cells] } : row));
}

/** "1–10" before "11–20" is ten rows alike, and a last "Max" is the level after the one before. */
function spelledOut(rows: readonly Row[], typed: readonly Row[], at: number): Row[] {
  const spans = new Map(typed.map(({ place, cells }) => [place, spanOf(cells[at])]));
  const areSteps = [...spans.values()].every(([from, to]) => !from || to === from + 1);
  return rows.flatMap((row, index) => {
    const asLevel = (level: number): Row => ({ ...row, cells: row.cells.with(at, `${level}`) });
    const before = levelOf(rows[index - 1]?.cells[at]);
    if (before && /^(?:max|cap)$/i.test(row.cells[at] ?? '')) return asLevel(before + 1);
    const [from = 0, to = 0] = spans.get(row.place) ?? [];
    if (areSteps || to <= from || to - from > MOST_IN_A_SPAN) return row;
    return Array.from({ length: to - from + 1 }, (_, more) => asLevel(from + more));
  });
}

/** The rows from the lowest level up. @throws PasteError if a level is missing or repeated. */
function inLevelOrder(rows: readonly Row[], at: number): { row: Row; level: number }[] {
  const numbered = rows
    .map((row) => ({ row, level: levelOf(row.cells[at]) ?? 0 }))
    .sort((a, b) => a.level - b.level);
  numbered.forEach(({ row, level }, index) => {
    const before = numbered[index - 1];
    const due = before ? before.level + 1 : Math.min(level, 2);
    if (!Number.isInteger(level) || level < 0) {
      throw new PasteError(`${row.place}: ${quoted(row.cells[at] ?? '')} is not a level.`);
    }
    if (level === before?.level) {
      throw new PasteError(
        `${row.place} repeats level ${level}, which ${before.row.place.toLowerCase()} has.`,
      );
    }
    if (level === due) return;
    const missing = level - 1 > due ? `levels ${due} to ${level - 1} are` : `level ${due} is`;
    throw new PasteError(`${row.place} has level ${level}, but ${missing} missing.`);
  });
  return numbered;
}

/** Finds the table in a paste: under any title, across or down, with or without a column of levels. */
export function levelRowsOf(text: string): LevelRows {
  const typed = sheetOf(text).rows;
  const all = upright(typed.map(({ place, cells }) => ({ place, cells: cells.map(bare) })));
  const named = all.findIndex(isHeading);
  const start = all.findIndex((row, index) => index > named && hasFigure(row));
  if (start < 0)
    throw new PasteError(
      'There are no numbers here. Paste a column of XP, with or without its levels.',
    );
  // A heading may take several rows, and come again further down.
  const headRows = all.slice(named < 0 ? Math.max(start - 1, 0) : named, start);
  const heads = Array.from({ length: widthOf(headRows) }, (_, at) =>
    columnOf(headRows, at)
      .filter((cell) => /\p{L}/u.test(cell))
      .join(' '),
  );
  const isRepeat = (row: Row): boolean =>
    headRows.some(({ cells }) => cells.join() === row.cells.join());
  const body = aligned(all.slice(start).filter((row) => !isRepeat(row)));

  const at = levelColumnOf(heads, body.filter(hasFigure));
  if (at === undefined) {
    const end =
      body.findLastIndex((row) => hasFigure(row) && !/^(total|sum)\b/i.test(row.cells[0] ?? '')) +
      1;
    const [rows, notes] = [body.slice(0, end), leftOut(body.slice(end))];
    const columns = numericColumns(rows);
    const values = columnOf(rows, columns[0] ?? 0).map((cell) => numberOf(cell) ?? NaN);
    const falls = values.every((value, index) => value < (values[index - 1] ?? Infinity));
    if (falls && rows.length > 2 && values.at(-1) === 0) {
      rows.reverse();
      notes.push('The numbers fall to 0, so they were read from the last one up.');
    }
    return { heads, rows, columns, notes };
  }
  const rows = spelledOut(stacked(body, at), typed, at);
  const hasLevel = ({ cells }: Row): boolean => levelOf(cells[at]) !== undefined;
  const numbered = inLevelOrder(rows.filter(hasLevel), at);
  const ordered = numbered.map(({ row }) => row);
  const notes = leftOut(rows.filter((row) => !hasLevel(row)));
  const lookWhole =
    heads.length === 0 &&
    text
      .trim()
      .split(/\s*\n\s*/)
      .every((line) => /^\d+[, ]\d{3}$/.test(line));
  if (lookWhole)
    notes.push(
      'Each row was read as a level and its XP. If each is one number, type the heading XP above them.',
    );
  return {
    heads,
    rows: ordered,
    columns: numericColumns(ordered).filter(
      (column) => column !== at && !LEVEL_HEAD.test(heads[column] ?? ''),
    ),
    firstLevel: numbered[0]?.level,
    notes,
  };
}
