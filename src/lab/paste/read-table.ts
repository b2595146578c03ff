import { max } from 'd3-array';
import Papa from 'papaparse';
import { decimalMark } from '../parts/numbers.js';
import { isNumber, numberOf, numbersOf, startOf, type Mark } from './numbers.js';
import { attempt, PasteError } from './paste-error.js';
import {
  columnOf,
  leftOut,
  numericColumns,
  quoted,
  sheetOf,
  transposed,
  type Row,
} from './rows.js';

export type Table = Readonly<Record<string, number>>;

export interface TableReading {
  table: Table;
  /** Whatever was guessed or left out. */
  notes: string[];
}

const AT_MOST = /^(?:≤|<=?|up to|below|under)\s*| (?:or|and) (?:less|lower|fewer|below|under)$/i;
const ABOVE = /^(?:>(?!=)|over|above)\s*/i;
const COUNTED = /(?<=^\d+\+?) (?:players?|members?|levels?|kills?|turns?|rounds?|wins?)$/i;
const SHAPE = 'A row is two numbers, such as 9: 2, or a name and a number.';

/** By number and rising, or by name as they were written. */
export function tableRows(table: Table): [number | string, number][] {
  const rows = Object.entries(table);
  if (rows.some(([key]) => String(Number(key)) !== key)) return rows;
  return rows
    .map(([key, value]): [number, number] => [Number(key), value])
    .sort(([a], [b]) => a - b);
}

/** The rows as they are typed. Names that could be misread are set off by tabs. */
export function tableText(table: Table): string {
  const rows = tableRows(table);
  const isPlain = rows.every(([key]) => /^[\p{L}\d./-]+(?: [\p{L}\d]+)*$/u.test(String(key)));
  return isPlain
    ? rows.map((row) => row.join(': ')).join('\n')
    : Papa.unparse(rows, { delimiter: '\t', newline: '\n' });
}

function upright(rows: Row[]): Row[] {
  const [keys, values] = rows.slice(-2).map(({ cells }) => cells.filter(Boolean));
  const isTitle = ({ cells }: Row): boolean => cells.filter(Boolean).length === 1;
  if (!keys || !values || !rows.slice(0, -2).every(isTitle)) return rows;
  const runsAcross =
    values.length > 2 && values.slice(1).every(isNumber) && !/^to$|^max/i.test(keys[1] ?? '');
  return runsAcross ? transposed(rows.slice(-2)) : rows;
}

/** The one column of numbers beside the keys. "From" may be followed by "To". */
function valueColumnOf(rows: readonly Row[], keyAt: number, heads: readonly string[]): number {
  const columns = numericColumns(rows).filter(
    (at) => at > keyAt && !/^(?:to|max.*|up to)$/i.test(heads[at] ?? ''),
  );
  if (columns.length <= 1) return columns[0] ?? keyAt + 1;
  const wide = rows.find(({ cells }) => columns.every((at) => cells[at]));
  throw new PasteError(
    `${wide?.place ?? 'This'} has ${columns.length} values. Paste only two columns. ${SHAPE}`,
  );
}

function numbersIn(cells: readonly string[], usual: Mark, notes: string[]): (number | undefined)[] {
  const { numbers, guessed } = numbersOf(cells, usual);
  // Nobody takes 1.166 for a thousand. 1.250 and 1,166 might be either.
  const doubt = /^\d+\.\d\d[1-9]$/.test(cells[guessed] ?? '') && usual === '.' ? -1 : guessed;
  const percent = cells.findIndex((cell, at) => cell.endsWith('%') && numbers[at] !== 0);
  for (const at of new Set([doubt, percent])) {
    if (numbers[at] !== undefined)
      notes.push(`${quoted(cells[at] ?? '')} was read as ${numbers[at]}.`);
  }
  return numbers;
}

/** A row holds from its number on, so "≤ 10" begins where the "≤ 5" before it ends. */
function startsOf(cells: readonly string[]): string[] {
  const bound = (cell: string, words: RegExp): number =>
    words.test(cell) ? (numberOf(cell.replace(words, '')) ?? NaN) : NaN;
  const ends = cells.map(
    (cell) => bound(cell, AT_MOST) - Number(/^(?:<(?!=)|below|under)/i.test(cell)),
  );
  return cells.map((cell, at) => {
    const end = ends[at] ?? NaN;
    const start = Number.isNaN(end)
      ? bound(cell, ABOVE) + 1
      : (max(ends.filter((other) => other < end)) ?? end - 1) + 1;
    return Number.isInteger(start) ? String(start) : startOf(cell.replace(COUNTED, ''));
  });
}

/** Numbers if all are. Otherwise names, spelt as the game's `choices` spell them. */
function keysOf(
  cells: readonly string[],
  choices: readonly string[],
  usual: Mark,
  notes: string[],
): string[] {
  if (cells.every((cell) => choices.includes(cell))) return [...cells];
  const starts = startsOf(cells);
  if (starts.every(isNumber)) {
    const at = cells.findLastIndex(
      (cell, index) => ABOVE.test(cell) || (index > 0 && AT_MOST.test(cell)),
    );
    if (at >= 0) notes.push(`${quoted(cells[at] ?? '')} was read as from ${starts[at]} on.`);
    return numbersIn(starts, usual, notes).map(String);
  }
  const spellings = new Map(choices.map((choice) => [choice.toLowerCase(), choice]));
  return cells.map((cell) =>
    choices.includes(cell) ? cell : (spellings.get(cell.toLowerCase()) ?? cell),
  );
}

/** A table from rows such as "9: 2" or "elite: 2.5", or from two columns of a spreadsheet. */
export function readTable(
  text: string,
  choices: readonly string[] = [],
  locale?: string,
): TableReading | { problem: string } {
  return attempt(() => {
    const sheet = sheetOf(text, { pairs: true });
    const all = upright(sheet.rows);
    const start = all.findIndex(({ cells }) =>
      cells.some((cell) => isNumber(cell) || choices.includes(cell)),
    );
    if (start < 0) throw new PasteError('A table needs a row, such as 1: 3 or elite: 2.5.');
    const rows = all.slice(start);
    const notes = leftOut(all.slice(0, start));
    const keyAt = rows.reduce(
      (least, { cells }) => Math.min(least, cells.findIndex(Boolean)),
      Infinity,
    );
    const texts = columnOf(rows, valueColumnOf(rows, keyAt, all[start - 1]?.cells ?? []));

    // Spreadsheets part cells by semicolons where the comma is the decimal mark, and copy them with tabs.
    const hasCommas =
      sheet.delimiter === ';' || (sheet.delimiter === '\t' && decimalMark(locale) === ',');
    const usual = hasCommas && !texts.some((cell) => cell.includes('.')) ? ',' : '.';
    // A spreadsheet is told by a leading ' that a cell is text.
    const names = columnOf(rows, keyAt).map((it) =>
      choices.includes(it) ? it : it.replace(/^'/, ''),
    );
    const keys = keysOf(names, choices, usual, notes);
    const values = numbersIn(texts, usual, notes);
    const places = new Map<string | undefined, string>();
    const faults = rows.flatMap(({ place }, at) => {
      const [key, written, earlier] = [keys[at], texts[at], places.get(keys[at])];
      places.set(key, place.toLowerCase());
      if (!key || !written) return `${place}: ${SHAPE}`;
      if (values[at] === undefined) return `${place}: ${quoted(written)} is not a number.`;
      return earlier ? `${place} repeats ${quoted(key)}, which ${earlier} has.` : [];
    });
    if (faults.length > 0) throw new PasteError(faults.join('\n'));
    return { table: Object.fromEntries(keys.map((key, at) => [key, values[at] ?? 0])), notes };
  });
}
