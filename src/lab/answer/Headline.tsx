import type { JSX } from 'preact';
import type { Rulebook } from '../../rules/index.js';
import { labelled } from '../links.js';
import type { Answer } from '../work/answer.js';
import type { Figure } from '../work/figure.js';
import type { JobState } from '../work/use-job.js';
import './headline.css';

interface Props {
  answer: JobState<'answer'>;
  rulebook: Rulebook;
  /** Absent while these rules are the baseline. */
  onPin?: () => void;
}

const exactly = ({ decimal, fraction }: Figure): string =>
  decimal === fraction ? decimal : `${decimal} (${fraction})`;

function Difference({ baseline }: Pick<Answer, 'baseline'>): JSX.Element {
  if (!baseline) return <span class="muted">The baseline has no exact odds here</span>;
  const { gap, direction, expectedXp, total = expectedXp } = baseline;
  if (direction === 0) return <span class="muted">Same as the baseline</span>;
  return (
    <>
      <b key={gap.fraction} class={`delta ${direction > 0 ? 'up' : 'down'}`} title={exactly(gap)}>
        {direction > 0 ? '+' : '−'}
        {gap.decimal}
      </b>{' '}
      <span class="muted" title={exactly(total)}>
        from the baseline’s {total.decimal}
      </span>
    </>
  );
}

export function Headline({ answer: { result, error, busy }, rulebook, onPin }: Props): JSX.Element {
  const xp = result?.expectedXp;
  return (
    <section class="panel headline" aria-label="The answer" aria-busy={busy}>
      <p class="headline-title">
        <span aria-hidden="true">Expected bonus XP</span>
        {(busy || xp) && <span class="tag">{busy ? 'working…' : 'exact'}</span>}
      </p>
      <output class="headline-figure fades" aria-label="Expected bonus XP">
        <span key={xp?.fraction} class={`decimal ${xp && xp.decimal.length > 6 ? 'long' : ''}`}>
          {xp?.decimal ?? (busy ? '…' : '?')}
        </span>{' '}
        {xp && xp.fraction !== xp.decimal && (
          <span class={`fraction ${xp.fraction.length > 7 ? 'long' : ''}`} title={xp.fraction}>
            {xp.fraction.split(/(?=\/)/).map((term) => (
              <span>{term}</span>
            ))}
          </span>
        )}
      </output>
      {result?.total && (
        <p class="headline-total fades" title={exactly(result.total)}>
          <b class={`decimal ${result.total.decimal.length > 6 ? 'long' : ''}`}>
            {result.total.decimal}
          </b>{' '}
          paid in all
        </p>
      )}
      <p class="headline-difference fades">
        {result && <Difference baseline={result.baseline} />}
        {error && (
          <span class="problem" role="alert">
            {labelled(error, rulebook)}
          </span>
        )}
      </p>
      <button type="button" class="button small" aria-disabled={!onPin} onClick={onPin}>
        Pin as baseline
      </button>
    </section>
  );
}
