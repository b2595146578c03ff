import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { PaceReport } from '../../work/pace.js';
import { Figures } from '../chart/Figures.js';
import { LineChart, type Plot } from '../chart/LineChart.js';
import type { Height } from '../chart/Lines.js';
import { inFull } from '../numbers.js';
import { atLevel, paceInWords, paceTable } from './pace-words.js';

interface Props {
  now: PaceReport;
  baseline: PaceReport | undefined;
  /** The last level to show. */
  goal: number;
}

function plotOf({ now, baseline, goal }: Props): Plot {
  const xs = Array.from({ length: goal }, (_, index) => index + 1);
  const heights = (report: PaceReport): Height[] =>
    xs.map((level) => {
      const pace = level === 1 ? { median: 0, low: 0, high: 0 } : atLevel(report, level);
      return pace && { value: pace.median, low: pace.low, high: pace.high };
    });
  return {
    title: 'Fights to each level: the median, in a 10–90% band',
    xLabel: 'Level',
    xs,
    now: heights(now),
    baseline: baseline && heights(baseline),
    restsAt: goal,
    describe(index) {
      const level = index + 1;
      if (level === 1) return 'Level 1: where every career starts.';
      const before = baseline ? ` Baseline: ${paceInWords(atLevel(baseline, level))}.` : '';
      return `Level ${inFull(level)}: ${paceInWords(atLevel(now, level))}.${before}`;
    },
  };
}

export function PaceChart({ now, baseline, goal }: Props): JSX.Element {
  return useMemo(
    () => (
      <LineChart plot={plotOf({ now, baseline, goal })}>
        <Figures {...paceTable(now, baseline, goal)} />
      </LineChart>
    ),
    [now, baseline, goal],
  );
}
