import type { RulebookProblem } from '../rules/index.js';

const CONTROLS = /[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu;

/** Writes out the characters that a terminal would obey. The form is also valid inside JSON text. */
export function printable(text: string): string {
  return text.replace(
    CONTROLS,
    (found) => `\\u${found.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** Rows as lines, with their columns lined up. With `numbers`, all but the first stand to the right. */
export function table(rows: readonly (readonly string[])[], { numbers = false } = {}): string[] {
  const cells = rows.map((row) => row.map(printable));
  const widths: number[] = [];
  for (const row of cells) {
    row.forEach((cell, column) => (widths[column] = Math.max(widths[column] ?? 0, cell.length)));
  }
  // One very long label should not stretch every other line.
  const padded = (cell: string, column: number): string =>
    cell[numbers && column > 0 ? 'padStart' : 'padEnd'](Math.min(widths[column] ?? 0, 60));
  return cells.map((row) => row.map(padded).join('  ').trimEnd());
}

/** In the form that editors and CI logs turn into a link. */
export function problemLine(
  file: string,
  kind: 'error' | 'warning',
  { line, column, path, message }: RulebookProblem,
): string {
  const place = line ? `${file}:${line}:${column}` : file;
  return `${place}: ${kind}: ${path ? `${path}: ` : ''}${message}`;
}
