import { tickStep } from 'd3-array';
import type { LevelPace } from '../../../rules/index.js';
import { roundedChance } from '../../work/figure.js';
import type { PaceReport } from '../../work/pace.js';
import type { Table } from '../chart/Figures.js';
import { counted, inFull } from '../numbers.js';

const MAX_ROWS = 100;

export const atLevel = (report: PaceReport | undefined, level: number): LevelPace | undefined =>
  report?.levels[level - 2];

export const bandOf = ({ low, high }: LevelPace): string =>
  low === high ? inFull(low) : `${inFull(low)}–${inFull(high)}`;

const shareOf = ({ reached }: LevelPace): string => roundedChance(reached, reached === 1).percent;

export function paceInWords(pace: LevelPace | undefined): string {
  if (!pace) return 'not reached';
  const band = pace.low === pace.high ? '' : ` (${bandOf(pace)})`;
  const share = pace.reached < 1 ? `, reached by ${shareOf(pace)}` : '';
  return counted(pace.median, 'fight') + band + share;
}

/** Says where careers end early, if any do. */
export function stallOf({ levels, topLevel }: PaceReport): string | undefined {
  const last = levels.at(-1);
  const firstMissed = levels.find(({ reached }) => reached < 1);
  const some =
    firstMissed && `Only ${shareOf(firstMissed)} reach level ${inFull(firstMissed.level)}`;
  const none = last?.level !== topLevel && `None gets past level ${inFull(last?.level ?? 1)}`;
  if (!some && !none) return undefined;
  return `Careers stall. ${[some, none].filter(Boolean).join('. ')}.`;
}

/** Every level up to `goal` or, where those are too many, round ones and `goal`. */
export function paceTable(now: PaceReport, baseline: PaceReport | undefined, goal: number): Table {
  const step = goal <= MAX_ROWS ? 1 : Math.ceil(tickStep(0, goal, MAX_ROWS));
  const levels = Array.from({ length: goal - 1 }, (_, index) => index + 2);
  const stalls = [now, baseline].some((side) => side?.levels.some(({ reached }) => reached < 1));
  const heads = ['Median', '10–90%', ...(stalls ? ['Reached by'] : [])];
  const cells = (pace: LevelPace | undefined): string[] =>
    (pace ? [inFull(pace.median), bandOf(pace), shareOf(pace)] : ['not reached', '–', '0%']).slice(
      0,
      heads.length,
    );
  return {
    caption: `Fights to each level${step > 1 ? `, in steps of ${step}` : ''}`,
    heads: [
      'Level',
      ...heads,
      ...(baseline ? heads.map((head) => `Baseline ${head.toLowerCase()}`) : []),
    ],
    rows: levels
      .filter((level) => level % step === 0 || level === goal)
      .map((level) => [
        inFull(level),
        ...cells(atLevel(now, level)),
        ...(baseline ? cells(atLevel(baseline, level)) : []),
      ]),
  };
}
