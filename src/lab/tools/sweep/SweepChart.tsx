import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { SweepReport } from '../../work/sweep.js';
import { LineChart } from '../chart/LineChart.js';
import { Sheet } from '../sheet/Sheet.js';
import { remarksOn, sweepPlot, sweepTable } from './sweep-view.js';

/** `here` is the swept fact's value in the fight. */
export function SweepChart({ report, here }: { report: SweepReport; here: number }): JSX.Element {
  return useMemo(() => {
    const remarks = remarksOn(report);
    const zones = remarks.flatMap((remark) => remark.zones);
    return (
      <LineChart plot={sweepPlot(report, zones, here)}>
        {remarks.map(({ kind, title, text }) => (
          <p class="sweep-remark">
            <b class={`tag ${kind}`}>{title}</b> {text}
          </p>
        ))}
        <Sheet folds {...sweepTable(report)} />
      </LineChart>
    );
  }, [report, here]);
}
