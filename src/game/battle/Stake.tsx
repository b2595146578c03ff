import type { JSX } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import { cardOf, chanceIfWonBy, effectIfWon, type Battle, type Run } from '../../arena/index.js';
import { Icon } from '../../ui/icons.js';
import { ifKnown } from '../if-known.js';
import { moodOfChance, percent } from '../words.js';
import './stake.css';

/** The stake, how near it is, and the links that pay for how this battle is fought. */
export function Stake({
  run,
  battle,
  waiting,
}: {
  run: Run;
  battle: Battle;
  waiting: boolean;
}): JSX.Element {
  // In mid-turn the figures would flicker, so they are those of the turn's start.
  const settled = useRef(battle);
  if (waiting) settled.current = battle;
  const chance = useMemo(
    () => ifKnown(() => chanceIfWonBy(run, settled.current, 'strike')).figure,
    [settled.current],
  );
  const styles = run.links.flatMap((link) => {
    const card = cardOf(run, link);
    if (card?.family !== 'style') return [];
    const { factor, xp } = ifKnown(() => effectIfWon(run, settled.current, link)).figure ?? {};
    return [{ ...card, worth: factor ? `×${factor}` : xp && `+${xp}` }];
  });
  return (
    <section class="stake" aria-label="Stake">
      <p class="stake-line">
        <Icon name="chips" /> <b>Stake {battle.stake} XP</b>
        {chance && (
          <span>
            · <b class={`stake-chance ${moodOfChance(chance)}`}>{percent(chance)}</b> if a strike
            wins now
          </span>
        )}
      </p>
      {battle.marked && (
        <p class="stake-threat">
          <Icon name="skull" /> A miss costs a life
        </p>
      )}
      {run.house && (
        <p class="stake-house">
          <Icon name={run.house.icon} /> {run.house.name}, after slot {run.house.after}:{' '}
          {run.house.text}
        </p>
      )}
      {styles.map(({ name, icon, text, worth }) => (
        <p class="stake-style" title={`${name}: ${text}`}>
          <Icon name={icon} /> <span class="stake-name">{name}</span>{' '}
          <span class="stake-rule">{text}:</span>{' '}
          {worth ? <b key={`${worth}`}>{worth}</b> : 'not yet'}
        </p>
      ))}
    </section>
  );
}
