import type { JSX } from 'preact';
import { intentDamage, intentEffects, type Battle } from '../../arena/index.js';
import { Icon } from '../../ui/icons.js';
import { capitalised } from '../words.js';

export function Intent({ battle }: { battle: Battle }): JSX.Element {
  const { name, heavy, foe } = battle.intent;
  const damage = intentDamage(battle);
  const effects = intentEffects(battle);
  const icon = heavy ? 'skull' : foe ? 'curse' : damage > 0 ? 'sword' : 'arrow-up';
  return (
    <p class={`intent ${heavy ? 'heavy' : ''}`}>
      <span class="display">
        <span class="visually-hidden">Next move: </span>
        <Icon name={icon} /> {name}
        {damage > 0 && (
          <span class="intent-damage">
            {damage}
            <span class="visually-hidden"> damage</span>
          </span>
        )}
      </span>
      {effects.length > 0 && <small>{capitalised(effects.join(', '))}</small>}
    </p>
  );
}
