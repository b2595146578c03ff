import { area, line } from 'd3-shape';
import type { JSX } from 'preact';
import type { Axis } from './axes.js';

/** A height, and the band around it. Undefined leaves a gap. */
export type Height = { value: number; low?: number; high?: number } | undefined;

export interface Series {
  /** Rising. */
  xs: readonly number[];
  now: readonly Height[];
  baseline?: readonly Height[];
}

/** A stretch of the x-axis to shade. */
export interface Zone {
  kind: 'dead' | 'cliff' | 'fault';
  from: number;
  to: number;
}

/** In the order of drawing. */
export const SIDES = ['baseline', 'now'] as const;

interface Props {
  series: Series;
  zones: readonly Zone[];
  x: Axis;
  y: Axis;
}

/** Stretches to fill its box. The chart's text is HTML, which keeps its size. */
export function Lines({ series, zones, x, y }: Props): JSX.Element {
  const xAt = (_: Height, index: number): number => x.place(series.xs[index] ?? 0);
  const yOf = (value = 0): number => 100 - y.place(value);
  const middle = line<Height>(xAt, (at) => yOf(at?.value)).defined(Boolean);
  const band = area<Height>(
    xAt,
    (at) => yOf(at?.low),
    (at) => yOf(at?.high),
  ).defined((at) => at?.low !== undefined);

  return (
    <svg viewBox="0 0 100 100" preserveAspectRatio="none">
      {y.ticks.map((tick) => (
        <path class="grid" d={`M0,${yOf(tick)}H100`} />
      ))}
      {zones.map(({ kind, from, to }) => (
        <path class={kind} d={`M${x.place(from)},0H${x.place(to)}V100H${x.place(from)}Z`} />
      ))}
      {SIDES.map((side) => (
        <g class={side}>
          <path class="band" d={band(series[side] ?? []) ?? undefined} />
          <path class="line" d={middle(series[side] ?? []) ?? undefined} />
        </g>
      ))}
    </svg>
  );
}
