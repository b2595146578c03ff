import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { missingFacts, whyUnplayable } from '../../../arena/index.js';
import type { Rulebook } from '../../../rules/index.js';
import { sameRules } from '../../draft/document.js';
import type { PlaytestPlan } from '../../work/playtest.js';
import { useJob } from '../../work/use-job.js';
import type { ToolProps } from '../tab-names.js';
import { PlaytestCharts } from './PlaytestCharts.js';
import './playtest.css';

const RUNS = 1000;

/** Why no playtest can start, if that is so. */
function obstacle(rulebook: Rulebook, baseline: Rulebook): string | undefined {
  const inBaseline =
    whyUnplayable(baseline) &&
    'The baseline needs facts that Seven Out lacks. Pin these rules as the baseline to play them.';
  return whyUnplayable(rulebook) ?? inBaseline;
}

function MissingFacts({ rulebook }: { rulebook: Rulebook }): JSX.Element | null {
  const labels = missingFacts(rulebook).map((name) => rulebook.facts?.[name]?.label ?? name);
  if (labels.length === 0) return null;
  return (
    <p class="playtest-lacks">
      <b>Seven Out lacks some of these rules’ facts,</b> and plays each at its default:{' '}
      {labels.join(', ')}. For careers in your own game, use Levels.
    </p>
  );
}

export function Playtest({ draft: { rulebook, baseline }, active }: ToolProps): JSX.Element | null {
  const [plan, setPlan] = useState<PlaytestPlan>();
  const { progress = 0, result, error, busy } = useJob('playtest', plan);
  if (!active) return null;

  const blocked = busy ? undefined : obstacle(rulebook, baseline);
  const done = plan && !busy;
  const outdated =
    done && !(sameRules(plan.rulebook, rulebook) && sameRules(plan.baseline, baseline));

  return (
    <div class="stack">
      <div class="row">
        <p class="muted grow playtest-intro">
          <span class="tag sampled">sampled</span> A bot plays 1,000 runs of Seven Out on these
          rules and on the baseline, with the same seeds. Unlike the odds, these are estimates.
        </p>
        <button
          type="button"
          class={`button small ${busy ? 'danger' : 'primary'}`}
          disabled={blocked !== undefined}
          onClick={() => setPlan(busy ? undefined : { rulebook, baseline, runs: RUNS })}
        >
          {busy ? 'Cancel' : 'Run playtest'}
        </button>
      </div>
      {blocked ? <p class="problem">{blocked}</p> : <MissingFacts rulebook={rulebook} />}
      {!(rulebook.levels && baseline.levels) && (
        <p class="playtest-lacks">
          {rulebook.levels ? 'The baseline has' : 'These rules have'} no levels, so Seven Out plays
          its own.
        </p>
      )}
      {busy && (
        <label class="field">
          {progress.toLocaleString('en')} of 1,000 runs
          <progress max={RUNS} value={progress} />
        </label>
      )}
      <p class="playtest-status" role="status">
        {done && error && <span class="problem">{error}</span>}
        {outdated && <span class="problem">The rules have changed since this playtest.</span>}
      </p>
      {done && result && <PlaytestCharts plan={plan} report={result} />}
    </div>
  );
}
