/**
 * Blanks out a Markdown fence and the prose around it, as a rulebook copied from a chat or a wiki
 * has. Every other character keeps its line and column.
 */
export function unfence(text: string): string {
  if (/^\s*[{/]/.test(text)) return text;
  const fences = [...text.matchAll(/^[ \t]*(?:```|~~~).*/gm)];
  const [open, close] = fences;
  // With several blocks there is no telling which one is meant.
  if (!open || !close || fences.length > 2) return text;
  const start = open.index + open[0].length;
  return blank(text.slice(0, start)) + text.slice(start, close.index);
}

function blank(text: string): string {
  return text.replace(/[^\r\n]/g, ' ');
}
