import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { BATTLES, earnings, foeAt, type Run } from '../../arena/index.js';
import { Icon } from '../../ui/icons.js';
import { enemyArt, heroArt, iconOfLink } from '../art.js';
import { Meter } from '../frame/Meter.js';
import { count } from '../words.js';
import './end.css';

function Seed({ seed }: { seed: string }): JSX.Element {
  const text = useRef<HTMLElement>(null);
  const [report, setReport] = useState('');
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(seed);
      setReport('Copied');
    } catch {
      if (text.current) getSelection()?.selectAllChildren(text.current);
      setReport('Selected: copy it by hand');
    }
  };
  return (
    <p class="end-seed">
      <span>
        Seed: <b ref={text}>{seed}</b>
      </span>
      <span role="status">{report}</span>
      <button type="button" class="button small" onClick={() => void copy()}>
        Copy seed
      </button>
    </p>
  );
}

function Earnings({ run }: { run: Run }): JSX.Element {
  const rows = earnings(run);
  const most = Math.max(1, ...rows.map(({ xp }) => xp));
  return (
    <>
      <h3>
        The chain paid <span class="total-xp">{rows.reduce((sum, { xp }) => sum + xp, 0)} XP</span>
      </h3>
      <ul class="earnings">
        {rows.map(({ link, label, xp, times }) => (
          <li>
            <Icon name={iconOfLink(link)} />
            <span>
              <b>{label}</b> <small>{times ? `paid ${count(times, 'time')}` : 'never paid'}</small>
            </span>{' '}
            <span class="display">{xp} XP</span>
            <Meter share={xp / most} />
          </li>
        ))}
      </ul>
    </>
  );
}

export function EndScreen({ run, won }: { run: Run; won: boolean }): JSX.Element {
  const { name, level } = run.character;
  const foe = foeAt(run.stage);
  return (
    <div class="scroll">
      <div class={`end ${won ? 'won' : 'lost'}`}>
        <div class="end-story">
          <h2 class="poster">{won ? 'You beat the house!' : 'The house wins'}</h2>
          <div class="end-scene">
            <img class={won ? 'bob' : 'fallen'} src={heroArt(run.heroId)} alt="" />
            <img class={won ? 'fallen' : 'bob'} src={enemyArt(foe.id)} alt="" />
          </div>
          <p class="tagline">
            {won
              ? `Victory! Your level ${level} ${name} won all ${BATTLES.length} battles, with ${count(run.lives, 'life', 'lives')} left.`
              : `Defeat. Your level ${level} ${name} fell to the ${foe.name} in battle ${run.stage + 1} of ${BATTLES.length}.`}
          </p>
        </div>
        <section class="end-ledger card-panel">
          <Earnings run={run} />
          <Seed seed={run.seed} />
        </section>
      </div>
    </div>
  );
}
