import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { cardOf, type Boon } from '../../arena/index.js';
import { Icon } from '../../ui/icons.js';
import { GuardedButton } from '../frame/GuardedButton.js';
import { capitalised } from '../words.js';
import { effectOf } from './boon-effect.js';
import type { CampProps } from './camp-props.js';
import './boon-card.css';

export function BoonCard(props: CampProps & { boon: Boon; index: number }): JSX.Element {
  const { session, run, camp, boon, index } = props;
  const effect = useMemo(() => effectOf(boon, run, camp), [boon, run, camp]);
  // A save holds the words that the card had then.
  const { family, text = boon.text } = (boon.kind === 'link' && cardOf(run, boon.link)) || {};
  const tag = family ?? (boon.kind === 'link' ? 'XP link' : 'stat');
  return (
    <GuardedButton
      session={session}
      class={`boon card-panel ${family ?? boon.kind}`}
      name={`Take ${boon.name}`}
      shortcut={`${index + 1}`}
      first={index === 0}
      onPress={() => session.play({ type: 'take', index })}
    >
      <Icon name={boon.icon} />
      <span class="boon-name display">
        {boon.name} <small>{capitalised(tag)}</small>
      </span>
      <span class="boon-text">{text}</span>
      {effect && <b class="boon-effect">{effect}</b>}
    </GuardedButton>
  );
}
