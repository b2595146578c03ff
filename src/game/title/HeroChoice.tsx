import type { JSX } from 'preact';
import { HEROES, type Result, type Table } from '../../arena/index.js';
import { Icon } from '../../ui/icons.js';
import { heroArt } from '../art.js';
import { StatLine } from '../battle/StatLine.js';
import { describeResult } from '../words.js';
import './hero-choice.css';

interface Props {
  table: Table;
  chosen: string;
  onChoose: (id: string) => void;
  /** The best results at the chosen table. */
  records: readonly Result[];
}

function OwnLink({
  card,
}: {
  card?: { name: string; icon: string; text: string };
}): JSX.Element | null {
  if (!card) return null;
  return (
    <span class="hero-skill hero-link">
      <b>
        <Icon name={card.icon} /> {card.name}:
      </b>{' '}
      {card.text}.
    </span>
  );
}

export function HeroChoice(props: Props): JSX.Element {
  return (
    <div class="heroes" role="radiogroup" aria-label="Hero">
      {HEROES.map(({ id, name, stats, skill }) => (
        <label class="hero-card choice card-panel">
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
          <OwnLink card={props.table.heroLinks?.[id]} />
          {props.records
            .filter(({ heroId }) => heroId === id)
            .map((best) => (
              <span class="hero-best">
                <Icon name="trophy" /> Best: {describeResult(best)}
              </span>
            ))}
        </label>
      ))}
    </div>
  );
}
