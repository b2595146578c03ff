import type { ComponentChildren, JSX } from 'preact';
import type { Diagnostic } from '../../../rules/internal.js';
import type { Problems } from '../../draft/edit-rules.js';
import { Discard, Refusal } from '../../Refusal.js';

interface Props {
  typed: { problems: Problems; retry: () => void; discard: () => void };
  /** The problems that formula boxes show. */
  inBoxes: readonly (Diagnostic | undefined)[];
  /** The label of each plain field, by its key in the file. */
  labels: Readonly<Record<string, string>>;
  children: ComponentChildren;
}

/** The form of a stat or a buff. It is long, so a problem told at its foot names its field. */
export function EntryForm({ typed, inBoxes, labels, children }: Props): JSX.Element {
  const others = typed.problems
    .filter((problem) => !inBoxes.includes(problem))
    .map((problem) => {
      const [, , key = '', index] = problem.path ?? [];
      const place = key === 'steps' && index !== undefined ? `Step ${+index + 1}` : labels[key];
      return place ? { ...problem, message: `${place}: ${problem.message}` } : problem;
    });
  return (
    <>
      <div class="wide entry-form" onFocusIn={typed.retry}>
        {children}
      </div>
      <Refusal problems={others} />
      <Discard {...typed} />
    </>
  );
}
