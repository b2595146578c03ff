import type { RulebookProblem } from '../../rules/index.js';
import { refusal, type Problems } from '../draft/edit-rules.js';

type Table = Readonly<Record<string, number>>;

/** The lines that are not blank, trimmed. */
export function linesOf(text: string): string[] {
  return text.split('\n').flatMap((line) => line.trim() || []);
}

export function tableText(table: Table): string {
  const rows = Object.entries(table).sort(([a], [b]) => Number(a) - Number(b));
  return rows.map(([from, value]) => `${from}: ${value}`).join('\n');
}

/** The cells of each line that is not blank, with the line's number. */
function rowsOf(text: string): { line: number; cells: string[] }[] {
  return text
    .split('\n')
    .map((row, index) => ({ line: index + 1, cells: row.trim().split(/\s*[:;]\s*|,\s+|\s+/) }))
    .filter(({ cells }) => cells.join('') !== '');
}

function faultOf(
  [from = '', value, extra]: string[],
  taken: ReadonlyMap<string, unknown>,
): string | undefined {
  if ([value, extra].some((cell) => cell?.endsWith('%'))) {
    return 'For 60%, write 0.6. Or write 60, and divide by 100 in the formula.';
  }
  if (!value || extra !== undefined) return 'A row is two numbers, such as 9: 2.';
  return taken.has(from) ? `There are two rows for ${from}.` : undefined;
}

/** Rows such as "9: 2", or two columns pasted from a spreadsheet. The package checks the numbers. */
export function readTable(text: string): { table: object } | { problems: Problems } {
  const rows = new Map<string, unknown>();
  const problems = rowsOf(text).flatMap(({ line, cells }) => {
    const fault = faultOf(cells, rows);
    const [from = '', value] = cells;
    // What `tableText` wrote must come back as it was, even 1e-7.
    rows.set(from, String(Number(value)) === value ? Number(value) : value);
    return fault ? refusal(`Line ${line}: ${fault}`) : [];
  });
  if (rows.size === 0) return { problems: refusal('A table needs a row, such as 1: 3.') };
  return problems.length > 0 ? { problems } : { table: Object.fromEntries(rows) };
}

/** The package's problems with the table `name`, each led by the line of `text` that it is about. */
export function atTheirLines(problems: Problems, name: string, text: string): Problems {
  const step = (key = ''): string => (/^\w+$/.test(key) ? `.${key}` : `["${key}"]`);
  const lines = new Map(
    rowsOf(text).map(({ line, cells }) => [`tables${step(name)}${step(cells[0])}`, line]),
  );
  const lineOf = ({ path }: RulebookProblem): number => lines.get(path) ?? 0;
  return problems
    .toSorted((a, b) => lineOf(a) - lineOf(b))
    .map((each) =>
      lineOf(each) ? { ...each, message: `Line ${lineOf(each)}: ${each.message}` } : each,
    );
}

export function atItsLevel(problem: RulebookProblem): RulebookProblem {
  const [, index] = /^levels\[(\d+)]/.exec(problem.path) ?? [];
  return index
    ? { ...problem, message: `Level ${Number(index) + 2}: ${problem.message}` }
    : problem;
}

/** Totals parted by spaces, lines, or a comma and a space: "1,000" must not pass for two. */
export function readLevels(text: string): string[] {
  return text.split(/,?\s+|,$/).filter(Boolean);
}
