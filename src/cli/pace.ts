import { pace, typicalFight, type LevelPace } from '../rules/index.js';
import { onlyFile, UsageError, type Command, type Report } from './command.js';
import { readNumber } from './flags.js';
import { withRulebook } from './load.js';
import { withProgress } from './progress.js';
import { careerOf, csvLines, enemyNote, SHEET_FLAGS, SHEET_HELP, sheetReport } from './sheet.js';
import { table } from './text.js';

export const paceCommand: Command = {
  summary: ['pace FILE', 'Show how the fights to each level vary with luck'],
  help: `Usage: xp-chain pace FILE [--runs N] [--seed S] [--fact NAME=VALUE]… [--csv | --json]

Counts the fights to each level, by playing careers of the rulebook's typicalFight.
FILE may be - for standard input. For the mean alone, "xp-chain levels" is far quicker.

  --runs N           How many careers (1000)
  --seed S           The same seed gives the same answer
${SHEET_HELP}`,
  flags: { ...SHEET_FLAGS, runs: { type: 'string' }, seed: { type: 'string' } },
  run(files, flags): Promise<Report> {
    const runs = readNumber(flags, 'runs') ?? 1000;
    if (runs < 1) throw new UsageError(`--runs must be 1 or more, not ${runs}.`);
    return withRulebook(onlyFile(files), ({ chain, rulebook }) => {
      const career = careerOf(rulebook, flags);
      const { levels } = career;
      const fight = typicalFight(career);
      const seed = flags.seed as string | undefined;
      const rows = withProgress((show) =>
        pace({
          chain,
          levels,
          fight,
          runs,
          seed,
          onProgress: (done) => show(`${done} of ${runs} careers`),
        }),
      );
      return sheetReport(flags, {
        text: paceLines(rows, runs),
        csv: csvLines(rows, ['level', 'median', 'low', 'high', 'mean', 'reached']),
        json: { runs, levels: rows },
        notes: [...enemyNote(chain, career), ...stalls(rows.at(-1), levels.length + 1)],
      });
    });
  },
};

function paceLines(rows: readonly LevelPace[], runs: number): string[] {
  const cells = rows.map(({ level, median, low, high, mean, reached }) => [
    ...[level, median, low, high].map(String),
    mean.toFixed(1),
    `${Math.floor(reached * 1000 + 1e-9) / 10}%`,
  ]);
  const head = ['Level', 'Median', '10%', '90%', 'Mean', 'Reached'];
  return [
    `Fights from the start to each level, sampled from ${runs} ${runs === 1 ? 'career' : 'careers'}`,
    ...(rows.length > 0 ? ['', ...table([head, ...cells], { numbers: true })] : []),
  ];
}

function stalls(last: LevelPace | undefined, maxLevel: number): string[] {
  if (!last) return ['No career reached level 2: the typical fight pays next to nothing.'];
  if (last.level === maxLevel && last.reached === 1) return [];
  return [`Some careers stalled, and were cut off before level ${maxLevel}.`];
}
