import type { JSX } from 'preact';
import type { Rulebook } from '../../../rules/index.js';
import type { JobState } from '../../work/use-job.js';
import { labelled } from '../../links.js';
import { counted, inFull } from '../numbers.js';
import { canPace } from './pace-rules.js';
import type { Careers } from './use-careers.js';

/** Says that the figures are sampled, and from how many careers: so far, or in all. */
export function SampleNote({ jobs }: { jobs: readonly JobState<'pace'>[] }): JSX.Element {
  const [now, before] = jobs.map(({ result }) => result?.careers);
  const working = jobs.find(({ busy }) => busy);
  const { progress = 0, result } = working ?? {};
  const others =
    before === undefined || before === now ? '' : ` (${inFull(before)} for the baseline)`;
  return (
    <p class="muted pace-note">
      <span class="tag sampled">sampled</span>{' '}
      {working ? (
        <label>
          {working !== jobs[0] && 'Baseline: '}
          {counted(progress, 'career')} so far
          <progress max={result?.planned ?? 1} value={progress} />
        </label>
      ) : (
        `${counted(now ?? 0, 'career')} of typical fights${others}, from level 1. These are estimates.`
      )}
    </p>
  );
}

/** What is amiss with the baseline's careers, or unusual about them. */
export function BaselineNote(props: {
  baseline: Rulebook;
  before: Careers['before'];
}): JSX.Element | null {
  const { baseline, before } = props;
  if (before === 'same') return null;
  if (before === 'none') {
    return (
      <p class="muted">
        The baseline has no pace of its own. Press Pin as baseline, then see what a change does.
      </p>
    );
  }
  if (before.error)
    return <p class="problem">The baseline has no pace. {labelled(before.error, baseline)}</p>;
  if (canPace(baseline)) return null;
  const borrowed = [!baseline.typicalFight && 'typical fight', !baseline.levels && 'levels'];
  return (
    <p class="muted">The baseline borrows these rules’ {borrowed.filter(Boolean).join(' and ')}.</p>
  );
}
