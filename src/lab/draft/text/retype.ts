import { lineEndingOf } from './patch.js';

/** The text as a text box holds it: with no byte-order mark, and every line ending in "\n". */
export const asShown = (text: string): string =>
  text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');

const linesOf = (text: string): string[] => text.split(/(?<=\n|\r(?!\n))/);

/** What was `typed` over `asShown(text)`, with the mark and the line endings that the box dropped. */
export function retyped(text: string, typed: string): string {
  const mark = text.startsWith('\uFEFF') ? '\uFEFF' : '';
  const [olds, news] = [linesOf(text.slice(mark.length)), linesOf(typed)];
  const ending = lineEndingOf(text);
  // A line that was not touched is as far from the top as before, or as far from the bottom.
  const lines = news.map(
    (line, at) =>
      [olds[at], olds[at + olds.length - news.length]].find(
        (old) => old && asShown(old) === line,
      ) ?? line.replace('\n', ending),
  );
  return mark + lines.join('');
}
