import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Example } from '../../../rules/index.js';
import { editRules, type Problems } from '../../draft/edit-rules.js';
import { Refusal } from '../../Refusal.js';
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
  const [refused, setRefused] = useState<{ of: unknown; problems: Problems }>();
  const { examples = [] } = rulebook;
  const example = exampleOf(rulebook, fight, trip);
  const wanted = caseOf(example);
  const saved = examples.some((each) => caseOf(each) === wanted);

  function save(): void {
    const problems = editRules(change, { ...rulebook, examples: [...examples, example] });
    setRefused({ of: rulebook, problems });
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
      {refused?.of === rulebook && <Refusal problems={refused.problems} />}
    </>
  );
}
