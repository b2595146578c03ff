import type { Review, Section } from './section.js';

/** A review as GitHub's Markdown, for a pull request. */
export function reviewMarkdown({ verdict, sections }: Review): string {
  const blocks = [`**${asText(verdict)}**`, ...sections.flatMap(sectionBlocks)];
  return `${blocks.join('\n\n')}\n`;
}

function sectionBlocks({ title, lines, head, rows }: Section): string[] {
  const row = (cells: readonly string[]): string => `| ${cells.join(' | ')} |`;
  const rule = row(head.map((_, column) => (column === 0 ? ':--' : '--:')));
  const table = [row(head), rule, ...rows.map(({ cells }) => row(cells.map(asText)))];
  // An item that starts as a list does would be a list within the list.
  const items = lines.map((line) => `- ${asText(line).replace(/^(\d*)([-+.)=])/, '$1\\$2')}`);
  return [`### ${title}`, items.join('\n'), rows.length > 0 ? table.join('\n') : ''].filter(
    Boolean,
  );
}

/** Labels and formulas come from the file, and must not become markup, links, emoji or mentions. */
function asText(text: string): string {
  return (
    text
      .replace(/[\p{Cc}\p{Bidi_Control}\s]+/gu, ' ')
      .trim()
      .replace(/[\\`*_[\]|~$#]|:(?=\/\/)|(?<=www)\./gi, '\\$&')
      .replace(/[&<>]/g, (sign) => `&${{ '&': 'amp', '<': 'lt' }[sign] ?? 'gt'};`)
      // GitHub finds these after it has undone the escapes, so only an unseen joiner stops it.
      .replace(/@(?=\w)|#(?=\d)|:(?=[\w+\\-]+:)/g, '$&&#8288;')
  );
}
