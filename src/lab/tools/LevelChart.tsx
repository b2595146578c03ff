import type { JSX } from 'preact';
import { CopyTable } from './sheet/CopyTable.js';

type Levels = Record<'now' | 'baseline', readonly number[]>;

const [LEFT, RIGHT, TOP, BOTTOM] = [28, 310, 10, 160];
const MAX_GRID_LINES = 5;

export function LevelChart(levels: Levels): JSX.Element {
  const battles = Math.max(levels.now.length, levels.baseline.length, 2);
  const highest = Math.max(...levels.now, ...levels.baseline, 2);
  const step = Math.ceil((highest - 1) / MAX_GRID_LINES);
  const steps = Math.ceil((highest - 1) / step);
  const grid = Array.from({ length: steps + 1 }, (_, line) => 1 + line * step);

  const x = (battle: number): number => LEFT + ((RIGHT - LEFT) * battle) / (battles - 1);
  const y = (level: number): number => BOTTOM - ((BOTTOM - TOP) * (level - 1)) / (steps * step);
  const spoken = (side: keyof Levels): string =>
    `${side}: ${levels[side].map((level) => level.toFixed(1)).join(', ')}.`;

  return (
    <figure>
      <figcaption>Level by battle, mean of the runs still going</figcaption>
      <svg
        class="level-chart"
        viewBox="0 0 320 182"
        role="img"
        aria-label={`Level by battle, ${spoken('now')} ${spoken('baseline')}`}
      >
        {grid.map((level) => (
          <>
            <line x1={LEFT} x2={RIGHT} y1={y(level)} y2={y(level)} />
            <text x={LEFT / 2} y={y(level) + 4}>
              {level}
            </text>
          </>
        ))}
        {Array.from({ length: battles }, (_, battle) => (
          <text x={x(battle)} y={BOTTOM + 18}>
            {battle + 1}
          </text>
        ))}
        {(['baseline', 'now'] as const).map((side) => (
          <polyline
            class={side}
            points={levels[side].map((level, battle) => `${x(battle)},${y(level)}`).join(' ')}
          />
        ))}
      </svg>
      <CopyTable
        caption="Level by battle"
        heads={['Battle', 'Baseline', 'Now']}
        rows={Array.from({ length: battles }, (_, at) => [
          at + 1,
          levels.baseline[at],
          levels.now[at],
        ])}
      />
    </figure>
  );
}
