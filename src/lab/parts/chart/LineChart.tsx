import { minIndex } from 'd3-array';
import type { ComponentChildren, JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { Legend } from './Legend.js';
import { inShort } from '../numbers.js';
import { across, upward } from './axes.js';
import { Lines, SIDES, type Series, type Zone } from './Lines.js';
import './chart.css';

export interface Plot extends Series {
  title: string;
  xLabel: string;
  zones?: readonly Zone[];
  /** The figures at `xs[index]`, as a sentence. */
  describe: (index: number) => string;
  /** Where the marker rests until it is moved. */
  restsAt: number;
}

interface Props {
  /** Drawn anew only when this is a new object. */
  plot: Plot;
  /** The same figures as a table. */
  children?: ComponentChildren;
}

/** These rules against the baseline, with a marker that a pointer or the arrow keys move. */
export function LineChart({ plot, children }: Props): JSX.Element {
  const { title, xLabel, xs, now, baseline } = plot;
  const [moved, setMoved] = useState<{ to: number; from: number }>();
  const { x, y, lines } = useMemo(() => {
    const values = [...now, ...(baseline ?? [])];
    const [x, y] = [across(xs), upward(values.flatMap((at) => [at?.value, at?.low, at?.high]))];
    return { x, y, lines: <Lines series={plot} zones={plot.zones ?? []} x={x} y={y} /> };
  }, [plot]);

  const wanted = moved?.from === plot.restsAt ? moved.to : plot.restsAt;
  const index = minIndex(xs, (value) => Math.abs(value - wanted));
  const moveTo = (next: number): void => setMoved({ to: xs[next] ?? 0, from: plot.restsAt });
  const left = `${x.place(xs[index] ?? 0)}%`;
  const reading = plot.describe(index);

  function follow({ currentTarget, clientX }: PointerEvent & { currentTarget: Element }): void {
    const box = currentTarget.getBoundingClientRect();
    const place = (100 * (clientX - box.left)) / box.width;
    moveTo(minIndex(xs, (value) => Math.abs(x.place(value) - place)));
  }

  return (
    <figure class="line-chart fades">
      <figcaption class="panel-head">
        {title} {baseline && <Legend />}
      </figcaption>
      <div class="plot" onPointerDown={follow} onPointerMove={follow}>
        <div aria-hidden="true">
          {lines}
          {y.ticks.map((tick) => (
            <span class="y-tick" style={{ bottom: `${y.place(tick)}%` }}>
              {inShort(tick)}
            </span>
          ))}
          {x.ticks.map((tick) => (
            <span class="x-tick" style={{ left: `${x.place(tick)}%` }}>
              {inShort(tick)}
            </span>
          ))}
          <span class="x-label">{xLabel}</span>
          <i class="marker" style={{ left }} />
          {SIDES.map((side) => {
            const at = plot[side]?.[index];
            return (
              at && <i class={`dot ${side}`} style={{ left, bottom: `${y.place(at.value)}%` }} />
            );
          })}
        </div>
        <input
          type="range"
          aria-label="Chart marker"
          aria-valuetext={reading}
          max={xs.length - 1}
          value={index}
          onInput={({ currentTarget }) => moveTo(currentTarget.valueAsNumber)}
        />
      </div>
      <p class="reading">{reading}</p>
      {children}
    </figure>
  );
}
