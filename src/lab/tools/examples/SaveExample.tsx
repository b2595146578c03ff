import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Example } from '../../../rules/index.js';
import { messageOf } from '../../message-of.js';
import { withParts } from '../edit-rules.js';
import type { ToolProps } from '../tool-props.js';
import type { Trip } from '../trip.js';
import { exampleOf } from './new-example.js';

interface Props extends Pick<ToolProps, 'draft' | 'change'> {
  trip: Trip;
}

const caseOf = ({ given, rolls = [], xp }: Example): string =>
  JSON.stringify([Object.entries(given).sort(), rolls, xp]);

/** Adds the trip to the rulebook's examples, unless it is among them. */
export function SaveExample({ draft: { rulebook, fight }, change, trip }: Props): JSX.Element {
  const [refused, setRefused] = useState<{ of: unknown; why: string }>();
  const { examples = [] } = rulebook;
  const example = exampleOf(rulebook, fight, trip);
  const wanted = caseOf(example);
  const saved = examples.some((each) => caseOf(each) === wanted);

  function save(): void {
    try {
      change(withParts(rulebook, { examples: [...examples, example] }));
    } catch (error) {
      setRefused({ of: rulebook, why: messageOf(error) });
    }
  }

  return (
    <>
      <button
        type="button"
        class="button small"
        aria-disabled={saved}
        onClick={() => saved || save()}
      >
        {saved ? 'Saved in Examples' : 'Save as example'}
      </button>
      {refused?.of === rulebook && (
        <p class="problem" role="alert">
          {refused.why}
        </p>
      )}
    </>
  );
}
