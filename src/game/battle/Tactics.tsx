import type { JSX } from 'preact';
import { chanceIfWonBy, forecast, type Battle, type Run, type Tactic } from '../../arena/index.js';
import { Icon } from '../../ui/icons.js';
import { GuardedButton } from '../frame/GuardedButton.js';
import { ifKnown } from '../if-known.js';
import type { Session } from '../session/session.js';
import { count, percent } from '../words.js';
import './tactics.css';

function outlook(run: Run, battle: Battle, tactic: Tactic): string {
  if (tactic === 'skill' && battle.cooldown > 0)
    return `Ready in ${count(battle.cooldown, 'turn')}`;
  const { dealt, taken, wins, loses, ripostes } = forecast(battle, tactic);
  if (wins && tactic !== 'guard') {
    const chance = battle.stake && ifKnown(() => chanceIfWonBy(run, battle, tactic)).figure;
    return chance ? `Win, stake ${percent(chance)}` : `Deal ${dealt} and win`;
  }
  if (loses) return 'You would fall!';
  if (tactic !== 'guard') return `Deal ${dealt}, take ${taken}`;
  return `Take ${taken}${ripostes ? ', riposte' : ''}`;
}

/** Strike, Guard and the skill, each with what it would come to this turn. */
export function Tactics({
  session,
  run,
  battle,
}: {
  session: Session;
  run: Run;
  battle: Battle;
}): JSX.Element {
  const { skill, cooldown } = battle;
  const tactics = [
    { type: 'strike', name: 'Strike', icon: 'sword', text: 'One strike in six is lucky: +50%.' },
    { type: 'guard', name: 'Guard', icon: 'shield', text: 'Stops three quarters of a blow.' },
    { type: 'skill', name: skill.move.name, icon: skill.icon, text: skill.text },
  ] as const;
  return (
    <>
      {tactics.map(({ type, name, icon, text }, index) => (
        <GuardedButton
          session={session}
          class={`button tactic ${type}`}
          name={name}
          title={text}
          shortcut={`${index + 1}`}
          first={index === 0}
          unavailable={type === 'skill' && cooldown > 0}
          onPress={() => session.play({ type })}
        >
          <span class="tactic-name">
            <Icon name={icon} /> {name}
          </span>
          <small>{outlook(run, battle, type)}</small>
        </GuardedButton>
      ))}
    </>
  );
}
