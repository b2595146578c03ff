import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Draft } from '../../draft/draft.js';
import { LinkButton } from '../../parts/Button.js';
import { NumberField } from '../../parts/fields/NumberField.js';
import { showSetup } from '../../parts/show-setup.js';
import { LineChart } from '../../parts/chart/LineChart.js';
import { inFull } from '../../parts/numbers.js';
import { comparison, fightsInWords, hasFights, levelsPlot, stallOf } from './levels-view.js';
import { hasCareers, type Sides } from './use-level-rows.js';

type Props = Sides & { draft: Draft };

/** Where the figures come from, and what is amiss with them. */
function Notes({ draft: { rulebook, baseline }, now, before }: Props): JSX.Element {
  const stall = now.busy ? undefined : stallOf(now.rows);
  const borrowed = [!baseline.typicalFight && 'typical fight', !baseline.levels && 'levels'].filter(
    Boolean,
  );
  return (
    <>
      {now.error && (
        <p class="problem" role="alert">
          {now.error}
        </p>
      )}
      {stall && (
        <p class="problem">
          Careers stall at level {inFull(stall)}, where typical fights pay next to nothing.
          {rulebook.typicalFight?.baseXp === undefined && ' The typical fight gives no base XP.'}
        </p>
      )}
      {before?.error && <p class="problem">The baseline’s careers fail. {before.error}</p>}
      <p class="muted levels-note">
        <span class="tag sampled">sampled</span> From careers of the typical fight,{' '}
        {now.rows.some(({ rough }) => rough)
          ? 'and rough where the table has a ~.'
          : 'within about 3%.'}{' '}
        {hasFights(before?.rows) &&
          borrowed.length > 0 &&
          `The baseline borrows these rules’ ${borrowed.join(' and ')}. `}
        <LinkButton onClick={() => showSetup('Typical fight')}>Edit the typical fight</LinkButton>
      </p>
    </>
  );
}

/** The fights to one level, over the chart of those to each. */
export function LevelsChart(props: Props): JSX.Element {
  const { draft, now, before, same } = props;
  // Infinity follows the top level.
  const [wanted, setWanted] = useState(Infinity);
  const top = now.rows.length;
  const goal = Math.min(wanted, top);
  const plot = useMemo(
    () => levelsPlot(now.rows, before?.rows, goal, now.busy),
    [now.rows, before?.rows, goal, now.busy],
  );
  const busy = now.busy || before?.busy;
  const [fights, fightsBefore] = [now, before].map((side) => side?.rows[goal - 1]?.fightsSoFar);

  return (
    <div class="stack" aria-busy={busy}>
      <div class="row levels-head">
        <NumberField
          label="To level"
          value={goal}
          min={2}
          max={top}
          onChange={(level) => setWanted(level === top ? Infinity : level)}
        />
        {hasFights(now.rows) && (
          <output
            class="levels-answer grow fades"
            aria-label="Fights to that level"
            aria-busy={busy}
          >
            <b>{fightsInWords(fights)}</b>{' '}
            <span class="muted">
              {same
                ? 'Same as the baseline'
                : hasFights(before?.rows) && comparison(fights, fightsBefore)}
            </span>
          </output>
        )}
      </div>
      <LineChart plot={plot} />
      {hasCareers(draft.rulebook) && <Notes {...props} />}
    </div>
  );
}
