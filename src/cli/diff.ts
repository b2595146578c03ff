import { diffRulebooks, type Rulebook } from '../rules/index.js';
import { reviewMarkdown, reviewOf, type Review, type Section } from '../rules/internal.js';
import { EXIT, UsageError, type Command, type Report } from './command.js';
import { withChain } from './load.js';
import { progressLine } from './progress.js';
import { printable } from './text.js';

export const diffCommand: Command = {
  help: `Usage: xp-chain diff OLD NEW [--markdown | --json]

Reviews a change: the edits, which fights win and lose by them, and what happens to
levels, examples and stats. One of the files may be - for standard input:

  git show main:rules.json | xp-chain diff - rules.json

  --markdown  For a pull request`,
  flags: { markdown: { type: 'boolean' } },
  async run(files, flags): Promise<Report> {
    const [oldFile, newFile] = twoFiles(files);
    if (flags.markdown && flags.json) throw new UsageError('Give --markdown or --json, not both.');
    let before: Rulebook | undefined;
    const first = await withChain(oldFile, (_, __, rulebook) => {
      before = rulebook;
      return { lines: [], json: {}, exitCode: EXIT.sound };
    });
    if (!before) return first;
    return withChain(newFile, (_, __, after) =>
      report(before as Rulebook, after, flags.markdown === true),
    );
  },
};

function twoFiles(files: readonly string[]): [string, string] {
  if (files.length !== 2) {
    throw new UsageError(`Name two rulebook files, the old and then the new, not ${files.length}.`);
  }
  if (files.every((file) => file === '-')) {
    throw new UsageError('Only one of the two files can be - for standard input.');
  }
  return files as [string, string];
}

function report(before: Rulebook, after: Rulebook, asMarkdown: boolean): Report {
  const progress = progressLine(100, 'percent');
  try {
    const diff = diffRulebooks(before, after, {
      onProgress: (share) => progress.show(Math.floor(share * 100)),
    });
    const review = reviewOf(diff, before, after);
    const lines = asMarkdown ? reviewMarkdown(review).trimEnd().split('\n') : reviewLines(review);
    return { lines, json: { verdict: review.verdict, ...diff }, exitCode: EXIT.sound };
  } finally {
    progress.clear();
  }
}

function reviewLines({ verdict, sections }: Review): string[] {
  return [verdict, ...sections.flatMap((section) => ['', ...sectionLines(section)])];
}

const WIDEST_WORDS = 48;

/** A table's title stands over its first column, and its figures are set to the right. */
function sectionLines({ key, title, lines, head, rows }: Section): string[] {
  if (key === 'notes') return [...lines];
  if (head.length === 0) return [title, ...lines.map((line) => `  ${line}`)];
  const cells = [
    [title, ...head.slice(1)],
    ...rows.map(({ cells: [words, ...figures] }) => [`  ${words}`, ...figures]),
  ].map((row) => row.map(printable));
  const widths = head.map((_, column) => Math.max(...cells.map((row) => row[column]?.length ?? 0)));
  const room = Math.min(widths[0] as number, WIDEST_WORDS);
  return cells.flatMap(([words = '', ...figures]) => {
    const rest = figures
      .map((cell, column) => cell.padStart(widths[column + 1] as number))
      .join('  ');
    const line = (start: string): string => `${start.padEnd(room)}  ${rest}`.trimEnd();
    return words.length > room ? [words, line('')] : [line(words)];
  });
}
