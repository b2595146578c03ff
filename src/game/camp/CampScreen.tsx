import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { BoonCard } from './BoonCard.js';
import type { CampProps } from './camp-props.js';
import { NextFoe } from './NextFoe.js';
import { Scroller } from './Scroller.js';
import { StatChain } from './StatChain.js';
import { XpChain } from './XpChain.js';
import './camp.css';

export function CampScreen(props: CampProps): JSX.Element {
  const { offers } = props.camp;
  const choosing = offers.length > 0;
  const heading = choosing ? 'Choose a boon' : 'Order your chains';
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
    <Scroller box={scroller}>
      <div class="camp">
        <h2 class="poster">{heading}</h2>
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
          <XpChain {...props} />
          <StatChain {...props} />
        </div>
      </div>
    </Scroller>
  );
}
