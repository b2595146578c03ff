import type { JSX } from 'preact';
import type { Draft } from './draft/draft.js';
import { namesOf } from './draft/names.js';
import { isAnotherGame } from './links.js';

/** Which rules are on show, and what they are compared with. */
export function Names({ draft }: { draft: Draft }): JSX.Element {
  const { rules, baseline } = namesOf(draft);
  // A longer name would cut the tagline short.
  const isUntouched = rules === baseline;
  return (
    <p class="names muted">
      {!isAnotherGame(draft.rulebook) && (
        <span class="tagline">
          {isUntouched && 'Reorder a chain of XP bonuses, and see exactly what it pays. '}
        </span>
      )}
      <span title={rules}>
        Rules <b class="now">{rules}</b>
      </span>{' '}
      <span title={baseline}>
        Baseline <b>{baseline}</b>
      </span>
    </p>
  );
}
