import type { ComponentChildren, JSX } from 'preact';
import { useId } from 'preact/hooks';
import type { Session } from '../session/session.js';

interface Props {
  session: Session;
  onPress: () => void;
  /** The accessible name, when it is not all of the text. The text then describes the button. */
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
  const { guard } = props.session;
  const textId = useId();
  return (
    <button
      type="button"
      class={`guarded ${props.class} ${props.unavailable ? 'unavailable' : ''}`}
      title={props.title}
      aria-label={props.name}
      aria-describedby={props.name && textId}
      aria-keyshortcuts={props.shortcut}
      aria-disabled={guard.closed || props.unavailable}
      data-first={props.first || undefined}
      onClick={({ detail }) => guard.admits(detail) && !props.unavailable && props.onPress()}
    >
      <span id={textId} class="guarded-face">
        {props.children}
      </span>
    </button>
  );
}
