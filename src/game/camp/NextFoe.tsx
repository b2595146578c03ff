import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import {
  assumedFacts,
  facing,
  foeOf,
  stageOf,
  statsOf,
  tableOf,
  type Run,
} from '../../arena/index.js';
import { enemyArt, heroArt } from '../art.js';
import { StatLine } from '../battle/StatLine.js';
import { chanceWords } from '../words.js';
import type { CampProps } from './camp-props.js';
import { oddsIfKnown } from './outlook.js';
import './next-foe.css';

function FoeStats({ run }: { run: Run }): JSX.Element {
  const { name, stats, traits } = foeOf(run);
  return (
    <StatLine stats={traits ? statsOf({ base: { name, stats }, modifiers: traits }) : stats} />
  );
}

function FoeCard({ session, run, camp, foe }: CampProps & { foe: number }): JSX.Element {
  const faced = facing(run, foe);
  const { id, name, level, baseXp } = foeOf(faced);
  const chance = useMemo(() => {
    const odds = oddsIfKnown(faced, camp);
    const isAssumed = !!odds && Object.keys(assumedFacts(faced, camp, odds)).length > 0;
    return (
      odds?.chance &&
      `${isAssumed && !odds.chance.equals(1) ? 'about ' : ''}${chanceWords(odds.chance, isAssumed)}`
    );
  }, [run, camp]);
  return (
    <label class="foe-card choice card-panel">
      <input
        type="radio"
        name="foe"
        checked={faced === run}
        onChange={() => session.play({ type: 'face', foe })}
      />
      <img class={faced === run ? 'bob' : ''} src={enemyArt(id)} alt="" />
      <span class="foe-name display">
        {name} <small>Lv {level}</small> {foe > 0 && <small class="tougher">Tougher</small>}
      </span>
      <FoeStats run={faced} />
      <span class="foe-pay">
        <span>
          Base <b>{baseXp} XP</b>
        </span>{' '}
        {chance && (
          <span>
            Stake <b>{chance.toLowerCase()}</b>
          </span>
        )}
      </span>
    </label>
  );
}

export function NextFoe(props: CampProps): JSX.Element {
  const { run } = props;
  const { foes } = stageOf(run);
  if (tableOf(run).slots) {
    return (
      <div class="foes" role="radiogroup" aria-label="Next foe">
        {foes.map((_, foe) => (
          <FoeCard {...props} foe={foe} />
        ))}
      </div>
    );
  }
  const { id, name, level } = foeOf(run);
  return (
    <div class="next-foe">
      <img class="bob" src={heroArt(run.heroId)} alt="" />
      <p class="card-panel">
        <span class="display">
          Next: {name}, level {level}
        </span>
        <FoeStats run={run} />
      </p>
      <img class="bob" src={enemyArt(id)} alt="" />
    </div>
  );
}
