import { diffRulebooks } from '../rules/index.js';
import { reviewMarkdown, reviewOf, type Section, type FullRulebook } from '../rules/internal.js';
import { EXIT, UsageError, type Command, type Flags, type Report } from './command.js';
import { withRulebook } from './load.js';
import { withProgress } from './progress.js';
import { table } from './text.js';

export const diffCommand: Command = {
  summary: ['diff OLD NEW', 'Review a change: who wins and who loses by it'],
  help: `Usage: xp-chain diff OLD NEW [--markdown | --json] [--no-levels] [--allow-invalid-old]

Reviews a change: the edits, which fights win and lose by them, and what happens to
levels, examples and stats. One of the files may be - for standard input:

  git show main:rules.json | xp-chain diff - rules.json

  --markdown           For a pull request
  --no-levels          Do not wait for the fights to each level
  --allow-invalid-old  If OLD is empty or has mistakes, say so, and only check NEW`,
  flags: {
    markdown: { type: 'boolean' },
    'no-levels': { type: 'boolean' },
    'allow-invalid-old': { type: 'boolean' },
  },
  async run(files, flags): Promise<Report> {
    const [oldFile, newFile] = twoFiles(files);
    if (flags.markdown && flags.json) throw new UsageError('Give --markdown or --json, not both.');
    let isOldValid = false;
    const result = await withRulebook(oldFile, (before) => {
      isOldValid = true;
      return withRulebook(newFile, (after) => report(before.rulebook, after.rulebook, flags));
    });
    if (isOldValid || !flags['allow-invalid-old']) return result;
    const verdict =
      'Nothing was compared: the old file is missing or not valid. The new one is valid.';
    return withRulebook(newFile, () => ({
      lines: [verdict],
      json: { verdict },
      exitCode: EXIT.sound,
    }));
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

function report(before: FullRulebook, after: FullRulebook, flags: Flags): Report {
  const diff = withProgress((show) =>
    diffRulebooks(before, after, {
      levels: !flags['no-levels'],
      onProgress: (share) => show(`Comparing: ${Math.floor(share * 100)}%`),
    }),
  );
  const review = reviewOf(diff, before, after);
  const lines = flags.markdown
    ? reviewMarkdown(review).trimEnd().split('\n')
    : [review.verdict, ...review.sections.flatMap((section) => ['', ...sectionLines(section)])];
  return { lines, json: { verdict: review.verdict, ...diff }, exitCode: EXIT.sound };
}

function sectionLines({ key, title, lines, head, rows }: Section): string[] {
  if (key === 'notes') return [...lines];
  if (head.length === 0) return [title, ...lines.map((line) => `  ${line}`)];
  const body = rows.flatMap(({ cells: [words = '', ...figures] }) => {
    const parts = wrapped(words).map((part, at) => `${at === 0 ? '  ' : '    '}${part}`);
    return parts.map((part, at) => (at === parts.length - 1 ? [part, ...figures] : [part]));
  });
  return table([[title, ...head.slice(1)], ...body], { numbers: true });
}

/** So that a fight of many facts does not push its figures out of their columns. */
function wrapped(words: string): string[] {
  return (words.match(/\S.{0,53}(?=\s|$)|\S+/gs) ?? ['']).map((part) => part.trimEnd());
}
