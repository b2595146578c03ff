import { cliffs, stretches, type Stretch } from '../../work/cliffs.js';
import type { SweepPoint, SweepReport } from '../../work/sweep.js';
import type { Plot } from '../../parts/chart/LineChart.js';
import type { Height, Zone } from '../../parts/chart/Lines.js';
import { inFull } from '../../parts/numbers.js';
import type { Cell, Table } from '../../parts/sheet/table.js';

/** What stands out in a sweep: one line for each kind of zone that it has. */
export interface Remark {
  kind: Zone['kind'];
  title: string;
  text: string;
  zones: Zone[];
}

const MAX_NAMED = 4;
const TITLES = { total: 'Expected total XP', bonus: 'Expected bonus' };

const heightOf = (point: SweepPoint): Height => ('error' in point ? undefined : point);

const decimalOf = (point: SweepPoint | undefined): string =>
  point && 'decimal' in point ? point.decimal.replace('-', '−') : 'fails';

function exactly(point: SweepPoint | undefined): string {
  const isRounded = point && 'decimal' in point && point.fraction !== point.decimal;
  // Rules with many dice have fractions that run to hundreds of digits.
  const fraction = isRounded && point.fraction.length <= 15 && point.fraction.replace('-', '−');
  return decimalOf(point) + (fraction ? ` (${fraction})` : '');
}

export function remarksOn({ values, now, measure }: SweepReport): Remark[] {
  const at = (index: number): string => inFull(values[index] ?? 0);
  const span = ([first, last]: Stretch): string =>
    first === last ? `at ${at(first)}` : `from ${at(first)} to ${at(last)}`;
  const jump = ([first, last]: Stretch): string =>
    `${decimalOf(now[first])} → ${decimalOf(now[last])} XP between ${at(first)} and ${at(last)}`;

  function remark(kind: Zone['kind'], title: string, found: Stretch[], say = span): Remark {
    const more = found.length > MAX_NAMED ? [`and ${found.length - MAX_NAMED} more`] : [];
    return {
      kind,
      title,
      text: `${[...found.slice(0, MAX_NAMED).map(say), ...more].join('; ')}.`,
      zones: found.map(([first, last]) => ({
        kind,
        from: values[first] ?? 0,
        to: values[last] ?? 0,
      })),
    };
  }

  const heights = now.map((point) => heightOf(point)?.value);
  const steps = cliffs(values, heights);
  const dead = stretches(heights, (height) => height === 0);
  const failing = remark(
    'fault',
    'Fails',
    stretches(now, (point) => 'error' in point),
  );
  return [
    remark('cliff', steps.length > 1 ? 'Cliffs' : 'Cliff', steps, jump),
    remark('dead', measure === 'total' ? 'Pays nothing' : 'No bonus', dead),
    { ...failing, text: `${failing.text} ${now.find((point) => 'error' in point)?.error}` },
  ].filter(({ zones }) => zones.length > 0);
}

export function sweepPlot(report: SweepReport, zones: Zone[], restsAt: number): Plot {
  const { fact, values, measure, now } = report;
  // One line on top of another would only blur it.
  const same = JSON.stringify(now) === JSON.stringify(report.baseline);
  const baseline = same ? undefined : report.baseline;
  return {
    title: TITLES[measure],
    xLabel: fact.label,
    xs: values,
    now: now.map(heightOf),
    baseline: baseline?.map(heightOf),
    zones,
    restsAt,
    describe(index) {
      const before = baseline ? ` Baseline: ${exactly(baseline[index])}.` : '';
      return `${fact.label} ${inFull(values[index] ?? 0)}: ${exactly(now[index])}.${same ? ' Same as the baseline.' : before}`;
    },
  };
}

const cellOf = (point: SweepPoint | undefined): Cell => ({
  text: exactly(point),
  value: point && heightOf(point)?.value,
});

export function sweepTable({ fact, values, measure, now, baseline }: SweepReport): Table {
  return {
    caption: `${TITLES[measure]} by ${fact.label}`,
    heads: [fact.label, 'Now', ...(baseline ? ['Baseline'] : [])],
    rows: values.map((value, index) => [
      value,
      cellOf(now[index]),
      ...(baseline ? [cellOf(baseline[index])] : []),
    ]),
  };
}
