import type { ComponentChildren, JSX } from 'preact';
import { useId, useState } from 'preact/hooks';
import { STAT_NAMES, statsOf, type Fighter, type Stat } from '../../arena/index.js';
import { Icon } from '../../ui/icons.js';
import { capitalised, count } from '../words.js';
import { modifierRows, type ModifierRow } from './modifier-rows.js';
import { STAT_ICONS, trend } from './StatLine.js';
import './breakdown.css';

interface TipProps {
  class: string;
  name: string;
  face: ComponentChildren;
  children: ComponentChildren;
}

/** A button whose details show on hover, tap or focus, until Escape. */
function Tip(props: TipProps): JSX.Element {
  const id = useId();
  const [dismissed, setDismissed] = useState(false);
  const reopen = (): void => setDismissed(false);
  return (
    <div class={`tip ${props.class}`} onPointerEnter={reopen}>
      <button
        type="button"
        class="display"
        aria-describedby={id}
        onFocus={reopen}
        // Safari does not focus a button that is tapped.
        onClick={({ currentTarget }) => currentTarget.focus()}
        onKeyDown={({ key }) => setDismissed(key === 'Escape')}
      >
        <span class="visually-hidden">{props.name}</span>
        <span class="tip-face" aria-hidden="true">
          {props.face}
        </span>
      </button>
      <div id={id} class="tip-body" role="tooltip" hidden={dismissed}>
        {props.children}
      </div>
    </div>
  );
}

function Row({ row, figure }: { row: ModifierRow; figure: string }): JSX.Element {
  return (
    <p class={row.outcome}>
      <span>
        <b>{row.label}</b> {row.text}
      </span>{' '}
      <b>{row.outcome === 'skipped' ? 'cut off' : figure}</b>
    </p>
  );
}

export function StatButton(props: {
  fighter: Fighter;
  stat: Stat;
  children?: ComponentChildren;
}): JSX.Element {
  const { fighter, stat } = props;
  const base = fighter.base.stats[stat] ?? 0;
  const value = statsOf(fighter)[stat];
  const figure = stat === 'maxHealth' ? `${fighter.health}/${value}` : `${value}`;
  const rows = modifierRows(fighter).filter(({ stats }) => !stats[0] || stats.includes(stat));
  const prizes = rows.filter(({ isPrize }) => isPrize);
  const face = (
    <>
      <Icon name={STAT_ICONS[stat]} />
      {props.children}
      <span class={trend(value, base)}>{figure}</span>
    </>
  );
  return (
    <Tip class={stat} name={`${capitalised(STAT_NAMES[stat])} ${figure}`} face={face}>
      <p>
        <span>Base {STAT_NAMES[stat]}</span> <b>{base}</b>
      </p>
      {rows.map(
        (row) => !row.isPrize && <Row row={row} figure={row.stats[0] ? `${row.after}` : ''} />,
      )}
      {prizes.map((row) => (
        <Row row={row} figure="" />
      ))}
      {prizes[0] && (
        <p>
          <span>With prizes</span> <b>{value}</b>
        </p>
      )}
    </Tip>
  );
}

export function EffectIcons({ fighter }: { fighter: Fighter }): JSX.Element | null {
  const rows = modifierRows(fighter);
  if (rows.length === 0) return null;
  const face = rows.map(({ key, icon, turns, harmful, outcome }) => (
    <span key={key} class={`effect ${outcome} ${harmful ? 'harmful' : ''} ${turns ? 'timed' : ''}`}>
      <Icon name={icon} />
      {turns && <span class="effect-turns">{turns}</span>}
    </span>
  ));
  return (
    <Tip class="effects" name={count(rows.length, 'effect')} face={face}>
      {rows.map((row) => (
        <Row row={row} figure={row.turns ? count(row.turns, 'turn') : ''} />
      ))}
    </Tip>
  );
}
