import { pace, typicalFight, type LevelPace, type Rulebook } from '../rules/index.js';
import { EXIT, onlyFile, UsageError, type Command, type Report } from './command.js';
import { FACT_FLAG, readFactFlags, readNumber } from './fight.js';
import { withChain } from './load.js';
import { progressLine } from './progress.js';
import { table } from './text.js';

export const paceCommand: Command = {
  help: `Usage: xp-chain pace FILE [--runs N] [--seed S] [--fact NAME=VALUE]… [--json]

Counts the fights to each level, by playing careers of the rulebook's typicalFight.
FILE may be - for standard input.

  --runs N           How many careers (1000)
  --seed S           The same seed gives the same answer
  --fact NAME=VALUE  Hold a fact of the typical fight at one value; may be repeated`,
  flags: { ...FACT_FLAG, runs: { type: 'string' }, seed: { type: 'string' } },
  run(files, flags): Promise<Report> {
    const runs = readNumber(flags, 'runs') ?? 1000;
    if (runs < 1) throw new UsageError(`--runs must be 1 or more, not ${runs}.`);
    return withChain(onlyFile(files), (chain, _, rulebook) => {
      const { levels } = rulebook;
      if (!levels) throw new Error('Add "levels" or a "curve": without them nobody levels up.');
      const fight = typicalFight(holding(rulebook, readFactFlags(flags, rulebook)));
      const seed = flags.seed as string | undefined;
      const progress = progressLine(runs, 'careers');
      try {
        const rows = pace({ chain, levels, fight, runs, seed, onProgress: progress.show });
        const lines = paceLines(rows, runs, levels.length + 1);
        return { lines, json: { runs, levels: rows }, exitCode: EXIT.sound };
      } finally {
        progress.clear();
      }
    });
  },
};

/** The held facts come first, so that every formula sees them. */
function holding(rulebook: Rulebook, held: NonNullable<Rulebook['typicalFight']>): Rulebook {
  if (Object.keys(held).length === 0) return rulebook;
  const kept = ['level', 'winStreak', 'loseStreak'].find((name) => name in held);
  if (kept) throw new UsageError(`A career keeps ${kept} by itself, so --fact cannot hold it.`);
  const enemy = ['enemyLevel', 'levelGap'];
  const others = Object.entries(rulebook.typicalFight ?? {}).filter(
    ([name]) => !(enemy.includes(name) ? enemy : [name]).some((each) => each in held),
  );
  return { ...rulebook, typicalFight: { ...held, ...Object.fromEntries(others) } };
}

function paceLines(rows: readonly LevelPace[], runs: number, maxLevel: number): string[] {
  const cells = rows.map(({ level, median, low, high, mean, reached }) => [
    ...[level, median, low, high].map(String),
    mean.toFixed(1),
    `${Math.floor(reached * 1000 + 1e-9) / 10}%`,
  ]);
  const last = rows.at(-1);
  const stalled = `Some careers stalled, and were cut off before level ${maxLevel}.`;
  return [
    `Fights from the start to each level, sampled from ${runs} ${runs === 1 ? 'career' : 'careers'}`,
    '',
    ...(last ? table([['Level', 'Median', '10%', '90%', 'Mean', 'Reached'], ...cells]) : []),
    ...(last ? [] : ['No career reached level 2: the typical fight pays next to nothing.']),
    ...(last && (last.level < maxLevel || last.reached < 1) ? ['', stalled] : []),
  ];
}
