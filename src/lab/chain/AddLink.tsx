import type { JSX, RefObject } from 'preact';
import { useState } from 'preact/hooks';
import { Icon } from '../../ui/icons.js';
import { HAS_GAME } from '../has-game.js';
import { LinkButton } from '../parts/Button.js';
import { iconOf } from './icon-of.js';
import { GENERAL_OFFERS, OFFERS, usualLabel, type Offer } from './new-link.js';

interface Props {
  label: string;
  isAnotherGame: boolean;
  button: RefObject<HTMLButtonElement | null>;
  /** Returns why the link cannot be added, if it cannot. */
  onAdd: (offer: Offer) => string | undefined;
}

const reveal = (menu: Element | null): void => menu?.scrollIntoView({ block: 'nearest' });

export function AddLink({ label, isAnotherGame, button, onAdd }: Props): JSX.Element {
  const [open, setOpen] = useState(false);
  const [problem, setProblem] = useState<string>();
  const [showAll, setShowAll] = useState(false);
  const offers = isAnotherGame
    ? [...new Set([...GENERAL_OFFERS, ...(showAll ? OFFERS : [])])]
    : OFFERS;

  function add(offer: Offer): void {
    setProblem(onAdd(offer));
    setOpen(false);
    button.current?.focus({ preventScroll: true });
  }

  return (
    <div class="add-link" data-no-drag>
      <button
        ref={button}
        type="button"
        class="add-button"
        aria-expanded={open}
        onClick={() => setOpen(!open)}
      >
        {label}
      </button>
      {open && (
        <div ref={reveal} class="link-types">
          {offers.map((offer) => (
            <button type="button" onClick={() => add(offer)}>
              <Icon name={iconOf({ type: offer.type, ...offer.example })} />
              <b>{usualLabel(offer)}</b> <span class="muted">{offer.summary}</span>
            </button>
          ))}
        </div>
      )}
      {open && isAnotherGame && (
        <LinkButton aria-expanded={showAll} onClick={() => setShowAll(!showAll)}>
          {HAS_GAME ? 'Seven Out’s links' : 'More kinds of link'}
        </LinkButton>
      )}
      {problem && (
        <p class="problem" role="alert">
          {problem}
        </p>
      )}
    </div>
  );
}
