import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Rulebook } from '../../../rules/index.js';
import { NumberField } from '../../NumberField.js';
import type { PacePlan } from '../../work/pace.js';
import { useJob } from '../../work/use-job.js';
import { counted, inFull } from '../numbers.js';
import type { ToolProps } from '../tool-props.js';
import { baselineToPace, canPace, careerRules } from './pace-rules.js';
import { atLevel, stallOf } from './pace-words.js';
import { PaceAnswer } from './PaceAnswer.js';
import { PaceChart } from './PaceChart.js';
import { PaceNeeds } from './PaceNeeds.js';
import './pace.css';

const CAREERS = 1000;
const MAX_FIGHTS = 10_000_000;

/** The same object for as long as the careers would be the same. `key` says which they are. */
function usePlan(rulebook: Rulebook | undefined): { key: string; plan?: PacePlan } {
  const rules = useMemo(() => rulebook && careerRules(rulebook), [rulebook]);
  const key = useMemo(() => JSON.stringify(rules ?? null), [rules]);
  return useMemo(
    () => ({ key, plan: rules && { rulebook: rules, careers: CAREERS, maxFights: MAX_FIGHTS } }),
    [key],
  );
}

export function Pace({ draft, change, active }: ToolProps): JSX.Element | null {
  // In the background it keeps to the rules that it last showed, and so keeps their careers.
  const [seen] = useState({ rulebook: draft.rulebook, baseline: draft.baseline });
  if (active) Object.assign(seen, { rulebook: draft.rulebook, baseline: draft.baseline });
  const { rulebook, baseline } = seen;
  const ready = canPace(rulebook);
  const compared = useMemo(
    () => (ready ? baselineToPace(baseline, rulebook) : undefined),
    [rulebook, baseline],
  );
  const [ours, theirs] = [usePlan(ready ? rulebook : undefined), usePlan(compared)];
  const differs = compared !== undefined && ours.key !== theirs.key;
  const now = useJob('pace', active ? ours.plan : undefined);
  const before = useJob('pace', active && differs ? theirs.plan : undefined);
  const [wanted, setWanted] = useState(Infinity);
  if (!active) return null;
  if (!ready) {
    return (
      <div class="stack">
        <PaceNeeds draft={draft} change={change} />
      </div>
    );
  }

  const report = now.result;
  const baselineReport = differs ? before.result : undefined;
  const topLevel = (rulebook.levels?.length ?? 0) + 1;
  const goal = Math.min(wanted, topLevel);
  const busy = now.busy || before.busy;
  const played = Math.min(
    ...[now, before].map((job) => (job.busy ? (job.progress ?? 0) : CAREERS)),
  );
  const stall = report && stallOf(report);

  return (
    <div class="stack">
      <div class="row pace-head" aria-busy={busy}>
        <NumberField
          label="To level"
          value={goal}
          min={2}
          max={topLevel}
          onChange={(level) => setWanted(level === topLevel ? Infinity : level)}
        />
        {report && (
          <PaceAnswer
            now={atLevel(report, goal)}
            baseline={baselineReport && { pace: atLevel(baselineReport, goal) }}
            same={compared !== undefined && !differs}
          />
        )}
      </div>
      {now.error && (
        <p class="problem" role="alert">
          {now.error}
        </p>
      )}
      {stall && (
        <p>
          <b class="problem">{stall}</b> A career ends when its fights pay next to nothing, or after
          100,000 of them.{' '}
          {rulebook.typicalFight?.baseXp === undefined && 'The typical fight gives no base XP.'}
        </p>
      )}
      {report && <PaceChart now={report} baseline={baselineReport} goal={goal} />}
      {!now.error && (
        <p class="muted pace-note">
          <span class="tag sampled">sampled</span>{' '}
          {busy ? (
            <label>
              {inFull(played)} of {counted(CAREERS, 'career')}
              <progress max={CAREERS} value={played} />
            </label>
          ) : (
            `${counted(report?.careers ?? 0, 'career')} of typical fights, from level 1. These are estimates.`
          )}
        </p>
      )}
      {!compared && (
        <p class="muted">
          The baseline has no pace of its own. Press Pin as baseline, then see what a change does.
        </p>
      )}
      {differs && !canPace(baseline) && (
        <p class="muted">
          The baseline borrows these rules’ {baseline.typicalFight ? 'levels' : 'typical fight'}
          {!baseline.typicalFight && !baseline.levels && ' and levels'}.
        </p>
      )}
      {differs && before.error && <p class="problem">The baseline has no pace. {before.error}</p>}
    </div>
  );
}
