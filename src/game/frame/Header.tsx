import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { LIVES, resultOf, tableOf, type Run } from '../../arena/index.js';
import { Icon } from '../../ui/icons.js';
import type { Session } from '../session/session.js';
import { isMuted, setMuted } from '../sound/synth.js';
import { count } from '../words.js';
import { Menu } from './Menu.js';
import './header.css';

function Standing({ run }: { run: Run }): JSX.Element {
  const { stage, lives, character, streaks } = run;
  const { stages } = tableOf(run);
  const beaten = resultOf(run).wins;
  const markOf = (index: number): string => {
    if (index >= beaten) return index === stage ? 'here' : '';
    return run.stakesMet?.includes(index) ? 'beaten staked' : 'beaten';
  };
  return (
    <div class="standing display">
      <span>
        Battle {stage + 1}/{stages.length}
      </span>
      <span class="trail">
        {stages.map(({ marked }, index) => (
          <span
            class={`${markOf(index)} ${marked ? 'marked' : ''}`}
            title={marked ? 'Missing this stake costs a life' : undefined}
          />
        ))}
      </span>
      <span class="lives" role="img" aria-label={count(lives, 'life', 'lives')}>
        {Array.from({ length: LIVES }, (_, index) => (
          <Icon name={index < lives ? 'heart' : 'heart-empty'} />
        ))}
      </span>
      <span class="experience">
        Level {character.level} · <span class="total-xp">{character.xp} XP</span>
      </span>
      <span role="img" aria-label={`Win streak ${streaks.winStreak}`} title="Win streak">
        <Icon name="flame" />
        {streaks.winStreak}
      </span>
    </div>
  );
}

export function Header({ session, run }: { session: Session; run?: Run }): JSX.Element {
  const [menuOpen, setMenuOpen] = useState(false);
  const toggleMute = (): void => {
    setMuted(!isMuted());
    session.onChange();
  };
  return (
    <header>
      {run && <h1>Seven Out</h1>}
      {run && <Standing run={run} />}
      <div class="tools">
        <a class="button small" href="#lab" title="Chain Lab">
          <Icon name="flask" />
          <span class="tool-name">Chain Lab</span>
        </a>
        <button
          type="button"
          class="button small"
          aria-label="Mute"
          aria-pressed={isMuted()}
          aria-keyshortcuts="M"
          title="Mute (M)"
          onClick={toggleMute}
        >
          <Icon name={isMuted() ? 'sound-off' : 'sound-on'} />
        </button>
        <button
          type="button"
          class="button small"
          aria-label="Menu"
          title="Menu"
          onClick={() => setMenuOpen(true)}
        >
          <Icon name="menu" />
        </button>
      </div>
      {menuOpen && <Menu session={session} onClose={() => setMenuOpen(false)} />}
    </header>
  );
}
