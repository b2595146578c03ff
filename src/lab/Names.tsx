import type { JSX } from 'preact';
import { sameRules } from './draft/document.js';
import type { Draft } from './draft/draft.js';
import { namesOf } from './draft/names.js';
import { useStore } from './draft/use-store.js';
import { isAnotherGame } from './links.js';
import { LinkButton } from './parts/Button.js';

/** Which rules are on show, and what they are compared with. */
export function Names({ draft }: { draft: Draft }): JSX.Element {
  const { change } = useStore();
  const goBack = (): void => change({ rulebook: draft.baseline });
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
      {draft.pinned && !sameRules(draft.rulebook, draft.baseline) && (
        <LinkButton aria-label="Go back to the baseline" onClick={goBack}>
          Go back
        </LinkButton>
      )}
      {draft.pinned && <LinkButton onClick={() => change({ pinned: false })}>Unpin</LinkButton>}
    </p>
  );
}
