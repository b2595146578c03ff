import type { JSX } from 'preact';
import { Legend } from '../parts/chart/Legend.js';
import type { Column } from '../work/columns.js';
import type { JobState } from '../work/use-job.js';
import './outcomes.css';

const SHORT = new Intl.NumberFormat('en', { notation: 'compact', maximumSignificantDigits: 3 });

/** Large amounts are shortened to "1.85M", unless two would then read alike. */
function labelsOf(columns: readonly Column[]): string[] {
  const short = columns.map(({ from }) => (from < 10_000 ? String(from) : SHORT.format(from)));
  return new Set(short).size === short.length ? short : columns.map(({ from }) => String(from));
}

function Bars(props: { column: Column; tallest: number; label: string }): JSX.Element {
  const { column, tallest, label } = props;
  const { from, to, now, baseline } = column;
  const height = (share: number): string => `${(100 * share) / tallest}%`;
  const amount = from === to ? `${from} XP` : `${from} to ${to} XP`;
  const text = `${amount}: ${now.percent}, baseline ${baseline.percent}`;
  return (
    <li title={text}>
      <span class="visually-hidden">{text}</span>
      <span class="bars" aria-hidden="true">
        <span class="baseline" style={{ height: height(baseline.share) }} />
        <span class="now" style={{ height: height(now.share) }}>
          <b>{now.percent}</b>
        </span>
      </span>
      <span class="amount" aria-hidden="true">
        {label}
        {from === to ? <small> XP</small> : '+'}
      </span>
    </li>
  );
}

export function Outcomes({ answer }: { answer: JobState<'answer'> }): JSX.Element {
  const columns = answer.result?.columns ?? [];
  const labels = labelsOf(columns);
  const tallest = Math.max(...columns.flatMap(({ now, baseline }) => [now.share, baseline.share]));
  return (
    <section class="panel outcomes" aria-labelledby="lab-outcomes" aria-busy={answer.busy}>
      <div class="panel-head">
        <h2 id="lab-outcomes">{answer.result?.total ? 'Total paid' : 'Outcomes'}</h2>
        <Legend />
      </div>
      {answer.error && (
        <p class="muted">No chart without exact odds. Try it shows one trip, link by link.</p>
      )}
      <ol class={`columns fades ${columns.length > 5 ? 'many' : ''}`}>
        {columns.map((column, index) => (
          <Bars key={column.from} column={column} tallest={tallest} label={labels[index] ?? ''} />
        ))}
      </ol>
    </section>
  );
}
