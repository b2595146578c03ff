import type { JSX } from 'preact';
import type { Problems } from './draft/edit-rules.js';

/** A pasted list can have a fault in every line. */
const MAX_TOLD = 3;

/** Says why what a form holds is not in force, if it is not. */
export function Refusal({ problems }: { problems: Problems }): JSX.Element | null {
  if (problems.length === 0) return null;
  const messages = [...new Set(problems.map(({ message }) => message))];
  const untold = messages.length - MAX_TOLD;
  return (
    <p class="problem" role="alert">
      Not applied. {messages.slice(0, MAX_TOLD).join(' ')} {untold > 0 && `And ${untold} more.`}
    </p>
  );
}
