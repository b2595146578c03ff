import type { JSX } from 'preact';
import { foeAt, statsOf, type Run } from '../../arena/index.js';
import { enemyArt, heroArt } from '../art.js';
import { StatLine } from '../battle/StatLine.js';

export function NextFoe({ run }: { run: Run }): JSX.Element {
  const { id, name, level, stats, traits } = foeAt(run.stage);
  return (
    <div class="next-foe">
      <img class="bob" src={heroArt(run.heroId)} alt="" />
      <p class="card-panel">
        <span class="display">
          Next: {name}, level {level}
        </span>
        <StatLine stats={traits ? statsOf({ base: { name, stats }, modifiers: traits }) : stats} />
      </p>
      <img class="bob" src={enemyArt(id)} alt="" />
    </div>
  );
}
