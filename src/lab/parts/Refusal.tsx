import type { JSX } from 'preact';
import type { Problems } from '../draft/problems.js';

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
