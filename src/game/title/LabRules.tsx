import type { JSX } from 'preact';
import { missingFacts, whyUnplayable } from '../../arena/index.js';
import type { FullRulebook } from '../../rules/internal.js';

/** Stands where the choice of table would, and says what the game cannot give these rules. */
export function LabRules(props: { rulebook: FullRulebook; onDrop: () => void }): JSX.Element {
  const { rulebook } = props;
  const missing = missingFacts(rulebook);
  return (
    <p class="lab-rules card-panel">
      <span>
        Rules from the Lab: <b>{rulebook.name ?? 'unnamed'}</b>
        {missing.length > 0 && !whyUnplayable(rulebook) && (
          <small>
            {' '}
            Seven Out lacks these facts, and plays them at their defaults: {missing.join(', ')}.
          </small>
        )}
      </span>
      <button type="button" class="button small" onClick={props.onDrop}>
        Use classic rules
      </button>
    </p>
  );
}
