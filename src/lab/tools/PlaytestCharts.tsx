import type { JSX } from 'preact';
import { Legend } from '../Legend.js';
import { keyOf, wordingOf } from '../links.js';
import type { PlaytestPlan, PlaytestReport } from '../work/playtest.js';
import type { Estimate } from '../work/sampling.js';
import { LevelChart } from './LevelChart.js';
import { CopyTable } from './sheet/CopyTable.js';

interface Props {
  plan: PlaytestPlan;
  report: PlaytestReport;
}

const MAX_LINKS = 12;
const SIDES = ['baseline', 'now'] as const;

const points = (share: number): string => (share * 100).toFixed(1);

function Rate({
  label,
  rate,
  sign = '',
  unit = '%',
}: {
  label: string;
  rate: Estimate;
  sign?: string;
  unit?: string;
}): JSX.Element {
  return (
    <div>
      <dt>{label}</dt>
      <dd>
        <b>{sign + points(Math.abs(rate.value)) + unit}</b> ± {points(rate.margin)}
      </dd>
    </div>
  );
}

function XpByLink({ plan, report }: Props): JSX.Element {
  const wording = new Map([...wordingOf(plan.baseline), ...wordingOf(plan.rulebook)]);
  const xpOf = (id: string): number[] => SIDES.map((side) => report[side].xpByLink.get(id) ?? 0);
  const links = [...plan.rulebook.chain, ...plan.baseline.chain].filter(({ enabled }) => enabled);
  const most = (id: string): number => Math.max(...xpOf(id));
  const ids = [...new Set(links.map(({ id }) => id))].sort((a, b) => most(b) - most(a));
  const longest = Math.max(...ids.map(most), 1);
  return (
    <figure>
      <figcaption>
        XP by link, mean per run{ids.length > MAX_LINKS && ` (top ${MAX_LINKS})`}
      </figcaption>
      <dl class="xp-bars">
        {ids.slice(0, MAX_LINKS).map((id) => (
          <div>
            <dt>{wording.get(keyOf([id]))?.label}</dt>
            {xpOf(id).map((xp, side) => (
              <dd>
                <i class={SIDES[side]} style={{ width: `${(75 * xp) / longest}%` }} />
                <span class="visually-hidden">{SIDES[side]} </span>
                {xp.toFixed(1)}
              </dd>
            ))}
          </div>
        ))}
      </dl>
      <CopyTable
        caption="XP by link"
        heads={['Link', 'Baseline', 'Now']}
        rows={ids.map((id) => [wording.get(keyOf([id]))?.label, ...xpOf(id)])}
      />
    </figure>
  );
}

export function PlaytestCharts({ plan, report }: Props): JSX.Element {
  const { now, baseline, winRateChange: change } = report;
  return (
    <>
      <dl class="rates">
        <Rate label="Win rate" rate={now.winRate} />
        <Rate label="Baseline" rate={baseline.winRate} />
        <Rate
          label="Change, in points"
          rate={change}
          sign={['−', '', '+'][Math.sign(change.value) + 1]}
          unit=""
        />
      </dl>
      <div class="panel-head">
        <p class="muted">
          ± is the 95% margin of error.{' '}
          {Math.abs(change.value) > change.margin
            ? 'The change is larger than that.'
            : 'The change is within it.'}
        </p>
        <Legend />
      </div>
      <div class="charts">
        <LevelChart now={now.levelByBattle} baseline={baseline.levelByBattle} />
        <XpByLink plan={plan} report={report} />
      </div>
    </>
  );
}
