import { levelRowsOf, isStep, type LevelRows } from './level-rows.js';
import { isShortened, numbersOf } from './numbers.js';
import { attempt, PasteError } from './paste-error.js';
import { columnOf, leftOut, quoted, type Row } from './rows.js';
import { COST_HEAD, mayHeadLevelXp, namesXp, TOTAL_HEAD } from './words.js';

/** The XP at which each level begins, or the XP from each level to the next. */
export type Meaning = 'totals' | 'costs';

/** What the person chose, over what the paste suggests. */
export interface Wishes {
  meaning?: Meaning;
  /** An index into `columns`. */
  column?: number;
}

export type LevelsReading = {
  /** The names of the columns that may hold the XP. */
  columns: string[];
  column: number;
  meaning: Meaning;
  /** A heading says what the numbers mean. */
  headed: boolean;
  /** Whatever was guessed, rounded or left out. */
  notes: string[];
} & ({ levels: number[] } | { problem: string });

interface Cell {
  row: Row;
  text: string;
  value: number | undefined;
}

interface Column {
  head: string;
  /** From the first that has XP to the last. */
  cells: Cell[];
  /** How many rows come before those: level 1, as a rule. */
  skipped: number;
  /** The rows after them. */
  rest: Row[];
}

const NO_XP = /^(?:[-–—∞x]*|n\/?a|#n\/a|nan|none|null|nil|start|base|max.*|cap.*)$/i;
/** "XP (k)", "XP, in thousands". */
const IN_THOUSANDS = /\(k\)|thousands|\(['’]?000s?\)|[x×] ?1[,.]?000\b/i;
/** What floating point leaves of a spreadsheet's whole number is that number. */
const DUST = 1e-6;

const shown = (value: number): string => value.toLocaleString('en');
const valuesOf = ({ cells }: Column): number[] => cells.map(({ value = NaN }) => value);
const falls = (values: readonly number[]): number =>
  values.filter((value, at) => value <= (values[at - 1] ?? 0)).length;

export const costsOf = (levels: readonly number[]): number[] =>
  levels.map((total, at) => total - (levels[at - 1] ?? 0));

export function totalsOf(costs: readonly number[]): number[] {
  let total = 0;
  return costs.map((cost) => (total += cost));
}

/** Three digits after a mark are thousands, but not in 100, 282.843, 800. */
function amountsOf(texts: readonly string[], head: string): (number | undefined)[] {
  const { numbers, guessed } = numbersOf(texts);
  const mark = texts[guessed]?.includes('.') ? '.' : ',';
  const decimals = guessed < 0 ? numbers : numbersOf(texts, mark).numbers;
  const plunges = numbers.some((value, at) => value && 100 * value < (numbers[at - 1] ?? 0));
  const amounts = plunges && falls(decimals.flatMap((it) => it || [])) === 0 ? decimals : numbers;
  return IN_THOUSANDS.test(head) ? amounts.map((value) => value && value * 1000) : amounts;
}

function columnAt({ heads, rows, firstLevel }: LevelRows, at: number): Column {
  const texts = columnOf(rows, at);
  const numbers = amountsOf(texts, heads[at] ?? '');
  // Code marks the last level with −1, and a sheet's subtraction runs off its end there.
  if (firstLevel !== undefined && (numbers.at(-1) ?? 0) < 0) numbers[numbers.length - 1] = 0;
  const cells = rows.map((row, index) => ({
    row,
    text: texts[index] ?? '',
    value: numbers[index],
  }));
  const hasXp = ({ text, value }: Cell): boolean => value !== 0 && !NO_XP.test(text);
  const [first, end] = [Math.max(cells.findIndex(hasXp), 0), cells.findLastIndex(hasXp) + 1];
  return {
    head: heads[at] ?? '',
    cells: cells.slice(first, end),
    skipped: first,
    rest: rows.slice(end),
  };
}

/** Whether `totals` is the running sum of `costs`, as far as both go and but for rounding. */
function sumsUp(totals: Column, costs: Column): boolean {
  const [steps, values] = [costsOf(valuesOf(totals)), valuesOf(costs)];
  const shared = steps.slice(0, values.length);
  return shared.every((step, at) => Math.abs(step - (values[at] ?? 0)) <= 1) && shared.length > 1;
}

function meaningInHead(head: string): Meaning | undefined {
  if (TOTAL_HEAD.test(head)) return 'totals';
  return COST_HEAD.test(head) ? 'costs' : undefined;
}

/** How likely it is to be the XP, and the totals rather than the costs. */
function likelihood(column: Column, all: readonly Column[]): number {
  const signs = [
    mayHeadLevelXp(column.head),
    all.some((other) => other !== column && sumsUp(column, other)),
    namesXp(column.head),
    TOTAL_HEAD.test(column.head),
    falls(valuesOf(column)) === 0,
    column.skipped > 0,
  ];
  return signs.reduce((score, sign) => 2 * score + Number(sign), 0);
}

/** What the numbers mean, where no heading says. One that falls among many that rise is a slip. */
function likelyMeaning(column: Column, table: LevelRows, all: readonly Column[]): Meaning {
  const values = valuesOf(column);
  if (all.some((other) => other !== column && sumsUp(column, other))) return 'totals';
  if (column.cells[0]?.row.cells.some(isStep)) return 'costs';
  const startsAtLevel2 = column.skipped > 0 || table.firstLevel === 2;
  if (startsAtLevel2) return falls(values) > 1 ? 'costs' : 'totals';
  // Level 1 begins at 0, or by some formulas at 1. So other XP beside it is what it costs.
  if (table.firstLevel !== undefined)
    return values[0] === 1 && falls(values) === 0 ? 'totals' : 'costs';
  return falls(values) > 0 ? 'costs' : 'totals';
}

function wholeXp({ row, text, value }: Cell): number {
  if (value === undefined) {
    throw new PasteError(
      NO_XP.test(text)
        ? `${row.place} has no XP.`
        : `${row.place}: ${quoted(text)} is not a number.`,
    );
  }
  if (value < 1)
    throw new PasteError(`${row.place}: a level takes at least 1 XP, not ${quoted(text)}.`);
  return Math.floor(value + DUST);
}

/** What was rounded, and what may not be the number that was meant. */
function doubtsOf(cells: readonly Cell[], amounts: readonly number[], head: string): string[] {
  const growth = (at: number): number => (amounts[at] ?? 0) / (amounts[at - 1] ?? NaN);
  const readAs = ({ text, value = 0 }: Cell): string =>
    `${quoted(text)} was read as ${shown(value)}`;
  const broken = cells.find(({ value = 0 }, at) => value - (amounts[at] ?? 0) > DUST);
  const short = cells.find(({ text }) => isShortened(text));
  const leap = cells.find(({ text }, at) => /^\d+[.,]\d\d[1-9]$/.test(text) && growth(at) > 1000);
  const slump = !meaningInHead(head) && cells.find((_, at) => growth(at) < 0.1);
  const counts = !head && amounts.length > 2 && amounts.every((amount, at) => amount === at + 1);
  return [
    broken && `XP is whole, so ${quoted(broken.text)} and its like were rounded down.`,
    short && `${readAs(short)}. If the sheet hides digits, show them and copy again.`,
    IN_THOUSANDS.test(head) && `${quoted(head)} was read as thousands.`,
    leap && `${readAs(leap)}. If it has decimals, round the column and copy again.`,
    slump && `${slump.row.place} has far less XP than the one before: was a number cut in two?`,
    counts && 'These numbers count 1, 2, 3. If they are the levels, paste their XP too.',
  ].flatMap((doubt) => doubt || []);
}

/** The totals, with a word in `notes` on whatever they take for granted. */
function levelsOf(
  column: Column,
  meaning: Meaning,
  { firstLevel, rows }: LevelRows,
  notes: string[],
): number[] {
  let { cells } = column;
  if (cells.length === 0) throw new PasteError('No level here takes any XP.');
  const first = firstLevel === undefined ? undefined : firstLevel + column.skipped;
  const latest = meaning === 'costs' && /next/i.test(column.head) && column.skipped === 0 ? 1 : 2;
  if (first !== undefined && first > latest) {
    throw new PasteError(
      `${rows[column.skipped]?.place} is the first with XP, but level ${first - 1}’s is missing.`,
    );
  }
  if (firstLevel === 0 && first !== 2) {
    notes.push(
      'These levels count from 0, and a rulebook’s from 1: level 0 becomes level 1, and so on.',
    );
  } else if (meaning === 'totals' && first === 1 && cells[0]?.value === 1) {
    cells = cells.slice(1);
    notes.push('Level 1 begins at 0 XP, not at 1.');
  } else if (meaning === 'totals' && first === 1) {
    notes.push('Level 1 begins at 0 XP, so each total was read as where its level ends.');
  }
  // The last level has no cost. A total that is missing is a level lost.
  notes.push(...leftOut(column.rest.slice(meaning === 'costs' ? 1 : 0)));

  const amounts = cells.map(wholeXp);
  notes.push(...doubtsOf(cells, amounts, column.head));

  const levels = meaning === 'costs' ? totalsOf(amounts) : amounts;
  levels.forEach((total, at) => {
    const [place, before] = [cells[at]?.row.place, levels[at - 1] ?? 0];
    if (!Number.isSafeInteger(total))
      throw new PasteError(`${place} has more XP than can be counted exactly.`);
    if (total <= before)
      throw new PasteError(
        `${place}: totals must rise, but ${shown(total)} follows ${shown(before)}.`,
      );
  });
  return levels;
}

/** Says so if the totals that were read and a column of costs beside them disagree. */
function disagreement(totals: Column, all: readonly Column[]): string[] {
  const costs = all.find((other) => meaningInHead(other.head) === 'costs');
  if (!costs || costs === totals || all.length > 2 || !mayHeadLevelXp(costs.head)) return [];
  const [steps, values] = [costsOf(valuesOf(totals)), valuesOf(costs)];
  const at = steps.findIndex((step, index) => Math.abs(step - (values[index] ?? step)) > 1);
  const place = totals.cells[at]?.row.place.toLowerCase();
  return at < 0 ? [] : [`${quoted(costs.head)} does not add up to the totals, first in ${place}.`];
}

/** The total XP at which level 2, 3, … begin, from a level table in any ordinary form. */
export function readLevels(text: string, wishes: Wishes = {}): LevelsReading | { problem: string } {
  return attempt(() => {
    const table = levelRowsOf(text);
    const all = table.columns.map((at) => columnAt(table, at));
    const scores = all.map((each) => likelihood(each, all));
    const index = all[wishes.column ?? -1]
      ? (wishes.column ?? 0)
      : scores.indexOf(Math.max(...scores));
    const column = all[index];
    if (!column) throw new PasteError('There is no XP here. Paste a column of XP too.');

    const inHead = meaningInHead(column.head);
    const meaning = wishes.meaning ?? inHead ?? likelyMeaning(column, table, all);
    const notes = [...table.notes, ...(meaning === 'totals' ? disagreement(column, all) : [])];
    return {
      columns: table.columns.map((at) => table.heads[at] || `Column ${at + 1}`),
      column: index,
      meaning,
      headed: inHead !== undefined,
      notes,
      ...attempt(() => ({ levels: levelsOf(column, meaning, table, notes) })),
    };
  });
}
