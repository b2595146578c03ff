import { levelTable, type LevelRow } from '../rules/index.js';
import { onlyFile, type Command, type Report } from './command.js';
import { withRulebook } from './load.js';
import { withProgress } from './progress.js';
import { careerOf, csvLines, enemyNote, SHEET_FLAGS, SHEET_HELP, sheetReport } from './sheet.js';
import { table } from './text.js';

export const levelsCommand: Command = {
  summary: ['levels FILE', 'List the XP and the fights that each level takes'],
  help: `Usage: xp-chain levels FILE [--fact NAME=VALUE]… [--csv | --json]

Lists the XP at which each level begins, and the XP and the mean fights that it takes to leave it.
The fights are the rulebook's typicalFight. FILE may be - for standard input.

${SHEET_HELP}`,
  flags: SHEET_FLAGS,
  run(files, flags): Promise<Report> {
    return withRulebook(onlyFile(files), ({ chain, rulebook }) => {
      const career = careerOf(rulebook, flags);
      const rows = withProgress((show) =>
        levelTable(career, {
          onProgress: (share) => show(`Counting fights: ${Math.floor(share * 100)}%`),
        }),
      );
      const hasFights = career.typicalFight !== undefined;
      return sheetReport(flags, {
        text: levelLines(rows, hasFights),
        csv: csvLines(rows, ['level', 'total', 'toNext', 'fights', 'fightsSoFar']),
        json: { levels: rows },
        notes: hasFights
          ? [...enemyNote(chain, career), ...doubts(rows)]
          : ['To count the fights too, add a "typicalFight", or give --fact baseXp=N.'],
      });
    });
  },
};

function levelLines(rows: readonly LevelRow[], hasFights: boolean): string[] {
  const cells = rows.map(({ level, total, toNext, fights, fightsSoFar, rough }) => [
    ...[level, total, toNext ?? ''].map(String),
    ...[fights, fightsSoFar].map((mean) =>
      mean === undefined ? '' : `${rough ? '~' : ''}${mean.toFixed(1)}`,
    ),
  ]);
  const head = [
    'Level',
    'Total XP',
    'XP to next',
    ...(hasFights ? ['Fights to next', 'Fights so far'] : []),
  ];
  return table([head, ...cells], { numbers: true });
}

function doubts(rows: readonly LevelRow[]): string[] {
  const rough = rows.find((row) => row.rough);
  const stall = rows.find(({ toNext, fights }) => toNext !== undefined && fights === undefined);
  return [
    rough &&
      `Some fights from level ${rough.level} on may be over 3% off: careers this long or this varied cannot be played often enough.`,
    stall && `Nobody gets past level ${stall.level}: the typical fight pays next to nothing there.`,
  ].filter((note) => note !== undefined);
}
