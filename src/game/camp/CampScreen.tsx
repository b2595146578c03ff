import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { isPrize, tableOf } from '../../arena/index.js';
import { BoonCard } from './BoonCard.js';
import type { CampProps } from './camp-props.js';
import { NextFoe } from './NextFoe.js';
import { StatChain } from './StatChain.js';
import { XpChain } from './XpChain.js';
import './camp.css';

/** The heading, and a line under it where there is something new to learn. */
function wordsFor({ run, camp }: CampProps): [heading: string, note?: string] {
  const { slots } = tableOf(run);
  if (isPrize(camp)) return ['Choose your prize', 'You met the stake.'];
  if (!slots) return [camp.offers.length > 0 ? 'Choose a boon' : 'Order your chains'];
  if (camp.offers.length === 0) return ['Pick a foe, order your chain'];
  const free = slots - run.links.length;
  const room =
    free > 0
      ? `${free} of your ${slots} slots ${free > 1 ? 'are' : 'is'} free.`
      : 'Your slots are full: a new link costs an old one.';
  return ['Choose a link', `${room} Figures are for the best order.`];
}

export function CampScreen(props: CampProps): JSX.Element {
  const { offers } = props.camp;
  const choosing = offers.length > 0;
  const [heading, note] = wordsFor(props);
  const scroller = useRef<HTMLDivElement>(null);
  const modifiers = props.run.modifiers.modifiers.length;
  const modifiersBefore = useRef(modifiers);
  useLayoutEffect(() => {
    scroller.current?.scrollTo(0, 0);
    // A stat boon joins at the very end, which may be off the screen.
    if (!choosing && modifiers > modifiersBefore.current) {
      scroller.current
        ?.querySelector('.chains > :last-child li:last-child')
        ?.scrollIntoView({ block: 'nearest' });
    }
    modifiersBefore.current = modifiers;
  }, [heading]);
  return (
    <div ref={scroller} class="scroll">
      <div class="camp">
        <h2 class="poster">{heading}</h2>
        {note && <p class="tagline camp-note">{note}</p>}
        {choosing ? (
          <div class="boons">
            {offers.map((boon, index) => (
              <BoonCard key={boon.name} {...props} boon={boon} index={index} />
            ))}
          </div>
        ) : (
          <NextFoe {...props} />
        )}
        <div class="chains">
          {!isPrize(props.camp) && <XpChain {...props} />}
          <StatChain {...props} />
        </div>
      </div>
    </div>
  );
}
