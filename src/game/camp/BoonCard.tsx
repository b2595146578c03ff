import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { STAT_NAMES, withBoon, type Boon, type Camp, type Run } from '../../arena/index.js';
import { Icon } from '../../ui/icons.js';
import { modifierRows } from '../battle/modifier-rows.js';
import { GuardedButton } from '../frame/GuardedButton.js';
import { capitalised } from '../words.js';
import type { CampProps } from './camp-props.js';
import { decimal, oddsIfKnown } from './expected-xp.js';
import './boon-card.css';

function effectOf(boon: Boon, run: Run, camp: Camp): string {
  const taken = withBoon(run, boon);
  if (boon.kind === 'link') {
    const [now, then] = [run, taken].map((either) => oddsIfKnown(either, camp)?.expectedXp);
    if (!now || !then) return '';
    if (now.equals(then)) return 'No change on the next win';
    return `Next win ${decimal(now, 1)} › ${decimal(then, 1)} XP`;
  }
  const row = modifierRows({ base: taken.character, modifiers: taken.modifiers }).at(-1);
  return row?.stat ? `${capitalised(STAT_NAMES[row.stat])} ${row.before} › ${row.after}` : '';
}

export function BoonCard(props: CampProps & { boon: Boon; index: number }): JSX.Element {
  const { session, run, camp, boon, index } = props;
  const effect = useMemo(() => effectOf(boon, run, camp), [boon, run, camp]);
  return (
    <GuardedButton
      session={session}
      class={`boon card-panel ${boon.kind}`}
      name={`Take ${boon.name}`}
      shortcut={`${index + 1}`}
      first={index === 0}
      onPress={() => session.play({ type: 'take', index })}
    >
      <Icon name={boon.icon} />
      <span class="boon-name display">
        {boon.name} <small>{boon.kind === 'link' ? 'XP link' : 'Stat'}</small>
      </span>
      <span class="boon-text">{boon.text}</span>
      <b class="boon-effect">{effect}</b>
    </GuardedButton>
  );
}
