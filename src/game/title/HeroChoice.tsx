import type { JSX } from 'preact';
import { HEROES } from '../../arena/index.js';
import { Icon } from '../../ui/icons.js';
import { heroArt } from '../art.js';
import { StatLine } from '../battle/StatLine.js';
import './hero-choice.css';

export function HeroChoice(props: { chosen: string; onChoose: (id: string) => void }): JSX.Element {
  return (
    <div class="heroes" role="radiogroup" aria-label="Hero">
      {HEROES.map(({ id, name, stats, skill }) => (
        <label class={`hero-card card-panel ${id === props.chosen ? 'chosen' : ''}`}>
          <input
            type="radio"
            name="hero"
            checked={id === props.chosen}
            onChange={() => props.onChoose(id)}
          />
          <img class={`hero-art ${id === props.chosen ? 'bob' : ''}`} src={heroArt(id)} alt="" />
          <span class="hero-name display">{name}</span>
          <StatLine stats={stats} />
          <span class="hero-skill">
            <b>
              <Icon name={skill.icon} /> {skill.move.name}:
            </b>{' '}
            {skill.text}
          </span>
        </label>
      ))}
    </div>
  );
}
