import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Rulebook } from '../../../rules/index.js';
import { LineChart } from '../../parts/chart/LineChart.js';
import { Choice } from '../../parts/fields/Choice.js';
import { dealsInTotals, factsNamed } from '../../links.js';
import { NumberField } from '../../parts/fields/NumberField.js';
import { Sheet } from '../../parts/sheet/Sheet.js';
import type { SweepPlan, SweepReport } from '../../work/sweep.js';
import { useJob } from '../../work/use-job.js';
import { inFull } from '../../parts/numbers.js';
import type { ToolProps } from '../tab-names.js';
import { limitsOf, numericFacts, usualRange, valueIn, valuesOf, within } from './range.js';
import type { NumericFact, Range } from './range.js';
import { remarksOn, sweepPlot, sweepTable } from './sweep-view.js';
import './sweep.css';

/** `here` is the swept fact's value in the fight. */
function SweepChart({ report, here }: { report: SweepReport; here: number }): JSX.Element {
  return useMemo(() => {
    const remarks = remarksOn(report);
    const zones = remarks.flatMap((remark) => remark.zones);
    return (
      <LineChart plot={sweepPlot(report, zones, here)}>
        {remarks.map(({ kind, title, text }) => (
          <p class="sweep-remark">
            <b class={`tag ${kind}`}>{title}</b> {text}
          </p>
        ))}
        <Sheet folds {...sweepTable(report)} />
      </LineChart>
    );
  }, [report, here]);
}

/** What the user has chosen. The rest follows the rules. */
interface Wishes {
  name?: string;
  range?: Partial<Range>;
  measure?: SweepPlan['measure'];
}

interface Props extends Pick<ToolProps, 'draft'> {
  wishes: Wishes;
  onWishes: (wishes: Wishes) => void;
}

const ASIDES = new Map([
  ['level', ', the level gap too'],
  ['winStreak', ', as a win'],
  ['loseStreak', ', as a loss'],
]);

/** The facts that the chain reads, and the others. The base XP is the dullest to start with. */
function factGroups(rulebook: Rulebook): [NumericFact[], NumericFact[]] {
  const named = new Set(factsNamed(rulebook));
  const all = numericFacts(rulebook).sort(
    (a, b) => +(a.name === 'baseXp') - +(b.name === 'baseXp'),
  );
  return [all.filter(({ name }) => named.has(name)), all.filter(({ name }) => !named.has(name))];
}

function OpenSweep({ draft, wishes, onWishes }: Props): JSX.Element {
  const { rulebook, baseline, fight } = draft;
  const groups = useMemo(() => factGroups(rulebook), [rulebook]);
  const wished = groups.flat().find(({ name }) => name === wishes.name);
  // Every rulebook has the built-in facts.
  const first = groups.flat()[0] as NumericFact;
  const fact = wished ?? first;
  const limits = limitsOf(fact, fight);
  const ends = { ...usualRange(fact, fight, rulebook), ...(wished && wishes.range) };
  const { from, to } = within(ends, limits);
  const measure = wishes.measure ?? (dealsInTotals(rulebook) ? 'total' : 'bonus');

  const plan = useMemo(
    () => ({ rulebook, baseline, fight, fact, measure, values: valuesOf({ from, to }, fact.kind) }),
    [rulebook, baseline, fight, fact, measure, from, to],
  );
  const { result, error, busy } = useJob('sweep', plan);
  const skips = fact.kind === 'number' || plan.values.length <= to - from;

  return (
    <div class="stack" aria-busy={busy}>
      <div class="row sweep-controls">
        <label class="field grow">
          Fact to vary
          <select
            value={fact.name}
            onChange={({ currentTarget }) =>
              onWishes({ measure: wishes.measure, name: currentTarget.value })
            }
          >
            {groups.map((facts, index) => (
              <optgroup
                label={index === 0 ? 'Named by the chain' : 'Others'}
                hidden={!facts.length}
              >
                {facts.map(({ name, label }) => (
                  <option value={name}>{label}</option>
                ))}
              </optgroup>
            ))}
          </select>
        </label>
        {(['from', 'to'] as const).map((end) => (
          <NumberField
            label={end === 'from' ? 'From' : 'To'}
            value={ends[end]}
            min={limits.from}
            max={limits.to}
            decimals={fact.kind === 'number'}
            onChange={(value) =>
              onWishes({ ...wishes, name: fact.name, range: { ...ends, [end]: value } })
            }
          />
        ))}
        <Choice
          label="XP to draw"
          value={measure}
          options={[
            ['total', 'Total'],
            ['bonus', 'Bonus'],
          ]}
          onChange={(chosen) => onWishes({ ...wishes, measure: chosen })}
        />
      </div>
      {error && <p class="problem">{error}</p>}
      {result && <SweepChart report={result} here={valueIn(fight, result.fact.name, rulebook)} />}
      {!error && (
        <p class="muted sweep-note">
          {result
            ? `Exact, ${skips ? `at ${inFull(result.values.length)} values` : 'at every value'}. The rest of the fight stays as it is${ASIDES.get(fact.name) ?? ''}.`
            : 'Working it out…'}
          {result && !result.baseline && ' The baseline is too large to analyse.'}
        </p>
      )}
    </div>
  );
}

export function Sweep({ draft, active }: ToolProps): JSX.Element | null {
  const [wishes, setWishes] = useState<Wishes>({});
  return active ? <OpenSweep draft={draft} wishes={wishes} onWishes={setWishes} /> : null;
}
