import { max } from 'd3-array';

type Cells = string[][];

/** The text within the parts of `text` that the first group of `pattern` finds. */
const within = (text: string, pattern: RegExp): string[] =>
  [...text.matchAll(pattern)].map(([, inner = '']) => inner);

/** MediaWiki: `|-` begins a row, and a cell's attributes stand before a single bar. */
function wikiCells(text: string): Cells | undefined {
  if (!/^\s*{\||^\|-\s*$/m.test(text)) return undefined;
  return text
    .replace(/{{(?:formatnum:|[^{}|]*\|)([^{}|]*)}}|\[\[(?:[^[\]|]*\|)?([^[\]|]*)]]/g, '$1$2')
    .split(/^\|-(?!\d).*$/m)
    .map((row) =>
      within(row, /^[|!](?![}+])(.*)$/gm)
        .flatMap((line) => line.split(/\|\||!!/))
        .map((cell) => cell.slice(cell.lastIndexOf('|') + 1)),
    );
}

function htmlCells(text: string): Cells | undefined {
  const [, ...rows] = text.replaceAll('&nbsp;', ' ').split(/<tr\b/i);
  return rows.length > 0 ? rows.map((row) => row.split(/<t[dh]\b[^<>]*>/i).slice(1)) : undefined;
}

/** A list of objects, a list of lists, a list, or an object, in any language that has brackets. */
function codeCells(text: string): Cells | undefined {
  const code = text.replace(/(?:\/\/|--|#) .*$/gm, '').replace(/(\d)[fLu]\b/g, '$1');
  const opening = /^[^[{(]*[[{(]/.exec(code)?.[0];
  if (!opening || /[\t|;]|\b\d/.test(opening) || !/[\]})][;,]?\s*$/.test(code)) return undefined;
  const pairsOf = (object: string): Cells =>
    object.split(/,(?!\d{3}\b)/).map((pair) => pair.split(/[:=]>?/).map(unquoted));

  const lists = within(code, /[[{(]([\d\s._]+,[\d\s,._]*)[\]})]/g).map((list) =>
    list.split(',').filter((cell) => cell.trim()),
  );
  const longest = max(lists, ({ length }) => length);
  if (longest) return lists.filter(({ length }) => length === longest);
  const [first, ...others] = within(code, /{([^{}]*)}/g)
    .filter((object) => /[:=]/.test(object))
    .map(pairsOf);
  if (!first || others.length === 0) return first;
  const keys = first.map(([key = '']) => key);
  const rowOf = (pairs: Cells): string[] =>
    keys.map((key) => pairs.find(([name]) => name === key)?.[1] ?? '');
  return [keys, ...[first, ...others].map(rowOf)];
}

export const unquoted = (cell: string): string => cell.trim().replace(/^["'[](.*)["'\]]$/, '$1');

/** The cells of a table that was copied as the source of a wiki, a page or a program. */
export const markedUpCells = (text: string): Cells | undefined =>
  wikiCells(text) ?? htmlCells(text) ?? codeCells(text);

/** Each leaves the cells as they are, and the lines where they are. */
const PLAINER: readonly (readonly [RegExp, string])[] = [
  [/[\u200b-\u200f\u2060\ufeff]|^sep=.$|^ *[-*•] +(?=[\p{L}\d])/gimu, ''],
  [/、|，(?!\p{Nd}{3}(?!\p{Nd}|，\p{Nd}{4}))/gu, ', '],
  // "Level: 2, XP: 100" and "Level 1 → Level 2: 100".
  [/^(level|lvl?) *[:=] *(\d+)[,;]? +[\p{L} ]+(?=[:=])/gimu, '$1 $2'],
  [/(\d) *(?:→|->|to) *(?:(?:level|lvl?)\.? *(?=\d)|(?=\d+ *[:=]))/gi, '$1-'],
];

export function withoutFrills(pasted: string): string {
  const text = PLAINER.reduce(
    (soFar, [pattern, plain]) => soFar.replace(pattern, plain),
    pasted.replace(/\r\n?/g, '\n'),
  );
  if (/^\d+(?:\/\d+){2,}$/.test(text.trim())) return text.replaceAll('/', '\t');
  const pairsOnOneLine = /^[^\n:{]+:[^\n:]+, [^\n:,]+:[^\n]+$/.test(text.trim());
  return pairsOnOneLine ? text.replaceAll(', ', '\n') : text;
}

/** Without tags, Markdown's emphasis, and a spreadsheet's ="text". */
export const plainCell = (cell: string): string =>
  cell
    .replace(/<\/?[a-z][^<>]*>/gi, ' ')
    .trim()
    .replace(/^(\*\*?|__|`)(.+)\1$|^="(.*)"$/, '$2$3');
