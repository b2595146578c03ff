import type { JSX } from 'preact';
import { isPrize, statsOf, tableOf } from '../../arena/index.js';
import { heroArt } from '../art.js';
import { StatLine } from '../battle/StatLine.js';
import { BoonCard } from './BoonCard.js';
import type { CampProps } from './camp-props.js';
import { NextFoe } from './NextFoe.js';
import { Scroller } from './Scroller.js';
import { XpChain } from './XpChain.js';
import './stakes-camp.css';

function wordsFor({ run, camp }: CampProps): [heading: string, note: string] {
  const { slots = 0 } = tableOf(run);
  const free = slots - run.links.length;
  if (isPrize(camp)) return ['Choose your prize', 'You met the stake.'];
  if (camp.offers.length > 0)
    return [
      'Choose a link',
      free > 0 ? `${free} of ${slots} slots free.` : 'It costs you an old one.',
    ];
  if (!camp.result.won) return ['Try again', 'Rethink your order, or your foe.'];
  return ['Order your chain', 'Links work on the total, from the top.'];
}

/** The camp of a table with slots. Only the offers come and go: the chain and the foes stay put. */
export function StakesCamp(props: CampProps): JSX.Element {
  const { run, camp } = props;
  const [heading, note] = wordsFor(props);
  return (
    <Scroller>
      <div class="camp stakes-camp">
        <div class="offers">
          <h2 class="poster">{heading}</h2>
          <p class="tagline">{note}</p>
          {camp.offers.map((boon, index) => (
            <BoonCard key={boon.name} {...props} boon={boon} index={index} />
          ))}
          {camp.offers.length === 0 && <img class="bob" src={heroArt(run.heroId)} alt="" />}
        </div>
        <XpChain {...props} />
        <div class="match">
          <p class="own-stats">
            Your {run.character.name}{' '}
            <StatLine stats={statsOf({ base: run.character, modifiers: run.modifiers })} />
          </p>
          <NextFoe {...props} />
        </div>
      </div>
    </Scroller>
  );
}
