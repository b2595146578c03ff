import Papa from 'papaparse';
import { delimiterOf, isOneColumn, type Delimiter } from './delimiter.js';
import { markedUpCells, plainCell, unquoted, withoutFrills } from './markup.js';
import { isGrouped, isNumber } from './numbers.js';
import { PasteError } from './paste-error.js';
import { LEVEL, XP } from './words.js';

export interface Row {
  /** "Row 3", as the person who pasted it would count. */
  place: string;
  cells: string[];
}

export interface Sheet {
  /** Those that are not blank. */
  rows: Row[];
  /** Absent for one column. */
  delimiter: Delimiter | undefined;
}

/** Nothing, or the rule under a heading. */
const BLANK = /^(?:|[-=+: ]{3,})$/;
/** A terminal's frame, or a heading of Jira or DokuWiki. */
const FOREIGN = /[\u2500-\u257f]|^(?:\|\||\^)[^\d\n]*$/;
const TYPED = [/\s*(?::|=>?|→|->)\s*|\s[-–—]\s/, /,\s+/, / {2,}/];
/** A number with the words that belong to it, or a run of other words. */
const SPACED = new RegExp(
  String.raw`(?:(?:${LEVEL})\.? )?[^ \p{L}]*\d[^ ]*(?: (?:${XP}|%|[mb]illion|mio|tsd)\.?(?![^ ]))?` +
    String.raw`|[^ ]+(?: \p{L}[^ ]*)*`,
  'giu',
);

function csvCells(text: string, delimiter: string): string[][] {
  // Papa Parse sees a quotation mark only straight after the delimiter.
  const tight = text.replace(new RegExp(`([${delimiter}]) +"`, 'g'), '$1"');
  const parse = (quoteChar: string): Papa.ParseResult<string[]> =>
    Papa.parse(tight, { delimiter, newline: '\n', quoteChar });
  const { data, errors } = parse('"');
  // A stray quotation mark must not swallow the rows below it.
  return errors.some(({ type }) => type === 'Quotes') ? parse('\0').data : data;
}

/** A line that no spreadsheet wrote. */
function typedCells(typed: string): string[] {
  const line = typed.replace(/,$/, '').replace(/ \((\d[^()]*\p{L})\)$/u, ' $1');
  const mark = TYPED.find((each) => each.test(line));
  const cells = mark ? line.split(mark) : (line.match(SPACED) ?? []);
  return cells.map(unquoted);
}

/** Commas and spaces also part thousands, so a row with more cells than those above is suspect. */
function mendWideRows(rows: readonly Row[]): void {
  const figures = rows.filter(({ cells }) => cells.some(isNumber));
  const head = rows[rows.indexOf(figures[0] as Row) - 1]?.cells ?? [];
  const filled = ({ cells }: Row): number => cells.findLastIndex(Boolean) + 1;
  const width = head.length > 1 ? head.length : Math.max(...figures.slice(0, 2).map(filled));
  // A data frame prints its rows' numbers under no heading.
  const isIndexed = figures.every((row, at) => row.cells[0] === `${at}` && filled(row) > width);
  if (isIndexed && head.length > 1) return void head.unshift('');
  for (const row of figures) {
    const [first = '', ...rest] = row.cells.slice(0, filled(row));
    if (filled(row) <= width || !rest.every(isNumber)) continue;
    if (width === 2 && isGrouped(rest.join(' '))) row.cells = [first, rest.join(' ')];
    else if (width > 1) {
      throw new PasteError(
        `${row.place} has ${filled(row)} cells where the rows above have ${width}. Take any commas or spaces out of its numbers, or put tabs between the cells.`,
      );
    }
  }
}

/** The cells of whatever was pasted or typed. With `pairs` a row is a line of a form, and never one number. */
export function sheetOf(pasted: string, { pairs = false } = {}): Sheet {
  const text = withoutFrills(pasted);
  const lines = text.split('\n');
  const markedUp = markedUpCells(text);
  const foreign = markedUp ? -1 : lines.findIndex((line) => FOREIGN.test(line));
  if (foreign >= 0) {
    throw new PasteError(
      `${pairs ? 'Line' : 'Row'} ${foreign + 1} is from a kind of table that is not read here. Paste it from a spreadsheet.`,
    );
  }
  const delimiter = markedUp ? '\t' : !pairs && isOneColumn(lines) ? undefined : delimiterOf(lines);
  const parsed =
    markedUp ??
    (delimiter && delimiter !== 'typed' ? csvCells(text, delimiter) : lines.map((line) => [line]));
  // In a form, rows may have been typed around pasted ones. What stands above a heading is a title.
  const top = parsed.findIndex((cells) => cells.length > 1);
  const typedFrom = parsed[top]?.some((cell) => /\d/.test(cell)) ? 0 : top;
  const rows = parsed
    .map((raw, index): Row => {
      const cells = raw.map(plainCell);
      const isTyped =
        cells.length === 1 && (delimiter === 'typed' || (pairs && index >= typedFrom));
      return {
        place: `${pairs ? 'Line' : 'Row'} ${index + 1}`,
        cells: isTyped ? typedCells(cells[0] ?? '') : cells,
      };
    })
    .filter(({ cells }) => !BLANK.test(cells.join('')));
  if (delimiter === ',' || delimiter === 'typed') mendWideRows(rows);
  return { rows, delimiter };
}

export const widthOf = (rows: readonly Row[]): number =>
  rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);

/** For a sheet that runs across, and not down. */
export function transposed(rows: readonly Row[]): Row[] {
  return Array.from({ length: widthOf(rows) }, (_, at) => ({
    place: `Column ${at + 1}`,
    cells: rows.map(({ cells }) => cells[at] ?? ''),
  })).filter(({ cells }) => cells.some(Boolean));
}

export const columnOf = (rows: readonly Row[], at: number): string[] =>
  rows.map(({ cells }) => cells[at] ?? '');

/** The indexes of the columns that hold a number. */
export function numericColumns(rows: readonly Row[]): number[] {
  const found = rows.flatMap(({ cells }) =>
    cells.flatMap((cell, at) => (isNumber(cell) ? at : [])),
  );
  return [...new Set(found)].sort((a, b) => a - b);
}

const MAX_QUOTED = 30;

export const quoted = (text: string): string =>
  `"${text.length > MAX_QUOTED ? `${text.slice(0, MAX_QUOTED)}…` : text}"`;

/** Says which rows were not read, if any. */
export function leftOut(rows: readonly Row[]): string[] {
  const [first] = rows;
  if (!first) return [];
  const more = rows.length > 1 ? ` and ${rows.length - 1} more` : '';
  const words = quoted(first.cells.filter(Boolean).join(' '));
  return [`Left out: ${first.place.toLowerCase()} (${words})${more}.`];
}
