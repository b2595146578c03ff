import Papa from 'papaparse';
import { decimalMark, inFull } from '../numbers.js';

/** Words, a number, or a number that is shown in other words. Undefined is blank. */
export type Cell = string | number | { text: string; value: number | undefined } | undefined;

export interface Table {
  caption: string;
  heads: readonly string[];
  /** The first cell of a row names it. */
  rows: readonly (readonly Cell[])[];
}

export function textOf(cell: Cell): string {
  if (typeof cell === 'number') return inFull(cell);
  return typeof cell === 'object' ? cell.text : (cell ?? '–');
}

/** What a spreadsheet would take for a formula, a number, a date or a truth value. */
const NOT_LEFT_AS_TEXT = [
  /^\s*[=+\-@'"#$€£(.\d]/,
  /^\s*(?:true|false)\s*$/i,
  /^\s*(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*[ /-]?\d+\s*$/i,
];

/** Tab-separated, as spreadsheets paste. Numbers have the decimal mark of `locale`, and no other. */
export function spreadsheetText({ heads, rows }: Table, locale?: string): string {
  const mark = decimalMark(locale);
  const written = (cell: Cell): string => {
    const value = typeof cell === 'object' ? cell.value : cell;
    if (typeof value === 'number')
      return String(Number.isInteger(value) ? value : Number(value.toPrecision(12))).replace(
        '.',
        mark,
      );
    const line = (value ?? '').replace(/[\t\r\n]+/g, ' ');
    return NOT_LEFT_AS_TEXT.some((pattern) => pattern.test(line)) ? `'${line}` : line;
  };
  const all = heads.length > 0 ? [heads, ...rows] : rows;
  return Papa.unparse(
    all.map((row) => row.map(written)),
    { delimiter: '\t', newline: '\n' },
  );
}
