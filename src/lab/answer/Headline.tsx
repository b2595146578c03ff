import type { JSX } from 'preact';
import type { Draft } from '../draft/draft.js';
import { canPin, pinned } from '../draft/setting.js';
import { useStore } from '../draft/use-store.js';
import { dealsInTotals, hasDice } from '../links.js';
import { Button, LinkButton } from '../parts/Button.js';
import type { Answer } from '../work/answer.js';
import type { Figure } from '../work/figure.js';
import type { Changes } from '../work/use-changes.js';
import type { JobState } from '../work/use-job.js';
import './headline.css';

interface Props {
  answer: JobState<'answer'>;
  draft: Draft;
  changes: Changes;
  onChanges: () => void;
}

const exactly = ({ decimal, fraction }: Figure): string =>
  decimal === fraction ? decimal : `${decimal} (${fraction})`;

/** One fight that pays the same says nothing of the others. */
function Unchanged({ changes, onChanges }: Props): JSX.Element {
  const { edits, busy, error, fightsDiffer } = changes;
  if (edits.length === 0) return <span class="muted">Same as the baseline</span>;
  if (busy && !fightsDiffer) return <span class="muted">Same in this fight. Trying others…</span>;
  if (!fightsDiffer && !error) return <span class="muted">Same as the baseline in this fight</span>;
  return (
    <>
      <span class="muted">Same in this fight.</span>{' '}
      <LinkButton onClick={onChanges}>
        {error ? 'Others could not be compared' : 'Other fights changed'}
      </LinkButton>
    </>
  );
}

function Difference({ baseline, ...props }: Props & Pick<Answer, 'baseline'>): JSX.Element {
  if (!baseline) return <span class="muted">The baseline has no exact odds here</span>;
  const { gap, direction, expectedXp, total = expectedXp } = baseline;
  if (direction === 0) return <Unchanged {...props} />;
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

function Amount({ figure, busy }: { figure?: Figure; busy: boolean }): JSX.Element {
  const { decimal = busy ? '…' : '?', fraction = decimal } = figure ?? {};
  return (
    <>
      <span key={fraction} class={`decimal ${decimal.length > 6 ? 'long' : ''}`}>
        {decimal}
      </span>{' '}
      {fraction !== decimal && (
        <span class={`fraction ${fraction.length > 7 ? 'long' : ''}`} title={fraction}>
          {fraction.split(/(?=\/)/).map((term) => (
            <span>{term}</span>
          ))}
        </span>
      )}
    </>
  );
}

/** Leads with the bonus for a classic chain, and with all that is paid for rules that deal in totals. */
export function Headline(props: Props): JSX.Element {
  const { draft } = props;
  const { change } = useStore();
  const { result, error, busy } = props.answer;
  const { rulebook, baseline } = draft;
  const inTotals = [rulebook, baseline].some(dealsInTotals);
  const totalTitle = hasDice(rulebook) ? 'This fight, on average' : 'This fight';
  const bonus = (
    <output class={inTotals ? undefined : 'headline-figure fades'} aria-label="Expected bonus XP">
      <Amount figure={result?.expectedXp} busy={busy} />
    </output>
  );
  const total = result?.total;
  return (
    <section
      class={`panel headline ${inTotals ? 'totals' : ''}`}
      aria-label="The answer"
      aria-busy={busy}
    >
      <p class="headline-title">
        <span aria-hidden={!inTotals}>{inTotals ? totalTitle : 'Expected bonus XP'}</span>
        {(busy || result) && <span class="tag">{busy ? 'working…' : 'exact'}</span>}
      </p>
      {inTotals ? (
        <p class="headline-figure fades" title={total && exactly(total)} aria-live="polite">
          <Amount figure={total && { ...total, fraction: total.decimal }} busy={busy} />
          <small>paid in all</small>
        </p>
      ) : (
        bonus
      )}
      <p class="headline-difference fades">
        {result && <Difference {...props} baseline={result.baseline} />}
        {error && (
          <span class="problem" role="alert">
            {error}
          </span>
        )}
      </p>
      {inTotals && (
        <p class="headline-bonus muted fades">
          <span>Base {draft.fight.baseXp},</span> <span>bonus {bonus}</span>
        </p>
      )}
      <Button aria-disabled={!canPin(draft)} onClick={() => canPin(draft) && change(pinned(draft))}>
        Pin as baseline
      </Button>
    </section>
  );
}
