import type { JSX } from 'preact';
import { statsOf, type Fighter, type Side } from '../../arena/index.js';
import { Meter } from '../frame/Meter.js';
import { EffectIcons, StatButton } from './Breakdown.js';
import './plate.css';

/** A fighter's health, stats and modifiers. */
export function Plate({
  side,
  fighter,
  level,
}: {
  side: Side;
  fighter: Fighter;
  level: number;
}): JSX.Element {
  const { name } = fighter.base;
  return (
    <section class={`plate card-panel ${side}`} aria-label={side === 'hero' ? 'You' : 'Enemy'}>
      <h2>
        {name} <small>Lv {level}</small>
      </h2>
      <StatButton fighter={fighter} stat="maxHealth">
        <Meter share={fighter.health / statsOf(fighter).maxHealth} />
      </StatButton>
      <StatButton fighter={fighter} stat="attack" />
      <StatButton fighter={fighter} stat="defence" />
      <EffectIcons fighter={fighter} />
    </section>
  );
}
