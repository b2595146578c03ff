import type { ComponentChildren, JSX } from 'preact';
import { useId } from 'preact/hooks';
import type { Session } from '../session/session.js';
import './guarded-button.css';

interface Props {
  session: Session;
  onPress: () => void;
  /** A short name for a button with more to say. The children then describe it. */
  name?: string;
  class: string;
  title?: string;
  /** The key that presses it. */
  shortcut?: string;
  /** Takes the focus when its screen appears. */
  first?: boolean;
  unavailable?: boolean;
  children: ComponentChildren;
}

/** A button that moves the game on, and ignores what is left of a burst meant for the last screen. */
export function GuardedButton(props: Props): JSX.Element {
  const { session, name, shortcut, unavailable, children } = props;
  const faceId = useId();
  const look = `${props.class} ${unavailable ? 'unavailable' : ''}`;
  const button = (
    <button
      type="button"
      class={`guarded ${name ? 'cover' : look}`}
      title={props.title}
      aria-describedby={name && faceId}
      aria-keyshortcuts={shortcut}
      aria-disabled={session.guard.closed || unavailable}
      data-first={props.first || undefined}
      onClick={({ detail }) => session.guard.admits(detail) && !unavailable && props.onPress()}
    >
      {name ? <span class="visually-hidden">{name}</span> : children}
    </button>
  );
  if (!name) return button;
  // Text inside a button must all be in its name, so the button lies over its face instead.
  return (
    <div class={look} data-shortcut={shortcut}>
      <span id={faceId} class="guarded-face" aria-hidden="true">
        {children}
      </span>
      {button}
    </div>
  );
}
