import type { JSX } from 'preact';
import type { LevelPace } from '../../../rules/index.js';
import { counted, inFull } from '../numbers.js';

interface Props {
  /** Absent if no career got there. */
  now: LevelPace | undefined;
  /** Absent if there is none to compare with. */
  baseline: { pace: LevelPace | undefined } | undefined;
  /** These rules are the baseline. */
  same: boolean;
  /** More careers are being played. A screen reader waits for the last figure. */
  rough: boolean;
}

function comparison({ now, baseline, same }: Props): string {
  if (same) return 'Same as the baseline';
  if (!baseline) return '';
  if (!baseline.pace) return 'The baseline does not get there';
  const before = inFull(baseline.pace.median);
  if (!now) return `The baseline takes ${before}`;
  const gap = now.median - baseline.pace.median;
  if (gap === 0) return 'As many as the baseline';
  return `${inFull(Math.abs(gap))} ${gap > 0 ? 'more' : 'fewer'} than the baseline’s ${before}`;
}

export function PaceAnswer(props: Props): JSX.Element {
  const { now, rough } = props;
  return (
    <output
      class="pace-answer grow fades"
      aria-label="Median fights to that level"
      aria-busy={rough}
    >
      <b>{now ? counted(now.median, 'fight') : 'Not reached'}</b>{' '}
      <span class="muted">{comparison(props)}</span>
    </output>
  );
}
