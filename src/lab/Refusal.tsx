import type { JSX } from 'preact';
import type { Problems } from './draft/edit-rules.js';

/** A pasted list can have a fault in every line. */
const MAX_TOLD = 5;

/** Says why what a form holds is not in force, if it is not. */
export function Refusal({ problems }: { problems: Problems }): JSX.Element | null {
  if (problems.length === 0) return null;
  const messages = [...new Set(problems.map(({ message }) => message))];
  const untold = messages.length - MAX_TOLD;
  const lines = [...messages.slice(0, MAX_TOLD), ...(untold > 0 ? [`And ${untold} more.`] : [])];
  return (
    <p class="problem refusal" role="alert">
      Not applied.{lines.length > 1 ? '\n' : ' '}
      {lines.join('\n')}
    </p>
  );
}

/** The way out of a form that holds a refused edit, other than mending it. */
export function Discard(props: { problems: Problems; discard: () => void }): JSX.Element | null {
  if (props.problems.length === 0) return null;

  function discard({ currentTarget }: { currentTarget: HTMLElement }): void {
    // This button is about to go, and its form may go with it.
    currentTarget
      .closest('li, details')
      ?.querySelector<HTMLElement>('summary, [aria-expanded]')
      ?.focus();
    props.discard();
  }

  return (
    <p class="muted unapplied">
      The last sound version is in force.{' '}
      <button type="button" class="link-button" onClick={discard}>
        Go back to it
      </button>
    </p>
  );
}
