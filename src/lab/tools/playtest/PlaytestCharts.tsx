import type { JSX } from 'preact';
import { LineChart, type Plot } from '../../parts/chart/LineChart.js';
import { SIDES } from '../../parts/chart/Lines.js';
import { CopyTable, Sheet } from '../../parts/sheet/Sheet.js';
import { keyOf, wordingOf } from '../../links.js';
import type { PlaytestPlan, PlaytestReport } from '../../work/playtest.js';
import type { Estimate } from '../../work/sampling.js';

interface Props {
  plan: PlaytestPlan;
  report: PlaytestReport;
}

const MAX_LINKS = 12;

const hundredths = (value: number): number => Number(value.toFixed(2));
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
  const xpOf = (id: string): number[] =>
    SIDES.map((side) => hundredths(report[side].xpByLink.get(id) ?? 0));
  const links = [...plan.rulebook.chain, ...plan.baseline.chain].filter(({ enabled }) => enabled);
  const most = (id: string): number => Math.max(...xpOf(id).map(Math.abs));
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
                <i
                  class={`${SIDES[side]} ${xp < 0 ? 'takes' : ''}`}
                  style={{ width: `${(75 * Math.abs(xp)) / longest}%` }}
                />
                <span class="visually-hidden">{SIDES[side]} </span>
                {xp.toFixed(1).replace('-', '−')}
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

function LevelByBattle({ report }: Pick<Props, 'report'>): JSX.Element {
  const [baseline = [], now = []] = SIDES.map((side) => report[side].levelByBattle.map(hundredths));
  const xs = Array.from({ length: Math.max(now.length, baseline.length) }, (_, at) => at + 1);
  const plot: Plot = {
    ...{
      title: 'Level by battle, mean of the runs still going',
      xLabel: 'Battle',
      xs,
      restsAt: xs.length,
    },
    now: now.map((value) => ({ value })),
    baseline: baseline.map((value) => ({ value })),
    describe: (at) =>
      `Battle ${at + 1}: level ${now[at] ?? 'none'}. Baseline: ${baseline[at] ?? 'none'}.`,
  };
  const rows = xs.map((battle, at) => [battle, baseline[at], now[at]]);
  return (
    <LineChart plot={plot}>
      <Sheet folds caption="Level by battle" heads={['Battle', 'Baseline', 'Now']} rows={rows} />
    </LineChart>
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
      </div>
      <div class="charts">
        <LevelByBattle report={report} />
        <XpByLink plan={plan} report={report} />
      </div>
    </>
  );
}
