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

/** Rows such as "9: 2", or two columns pasted from a spreadsheet. The package checks the numbers. */
export function readTable(text: string): { table: object } | { problems: Problems } {
  const rows = new Map<string, unknown>();
  for (const line of linesOf(text)) {
    const [from = '', value, extra] = line.split(/\s*[:;]\s*|,\s+|\s+/);
    if (!value || extra !== undefined) {
      return { problems: refusal(`A row is two numbers, such as 9: 2, not “${line}”.`) };
    }
    if (rows.has(from)) return { problems: refusal(`There are two rows for ${from}.`) };
    // What `tableText` wrote must come back as it was, even 1e-7.
    rows.set(from, String(Number(value)) === value ? Number(value) : value);
  }
  return rows.size > 0
    ? { table: Object.fromEntries(rows) }
    : { problems: refusal('A table needs a row, such as 1: 3.') };
}

/** Totals parted by spaces, lines, or a comma and a space: "1,000" must not pass for two. */
export function readLevels(text: string): string[] {
  return text.split(/,?\s+|,$/).filter(Boolean);
}
