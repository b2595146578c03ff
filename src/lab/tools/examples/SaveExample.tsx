import type { JSX } from 'preact';
import type { Example } from '../../../rules/index.js';
import { asWritten } from '../../draft/as-written.js';
import { editRules } from '../../draft/edit-rules.js';
import type { ToolProps } from '../tool-props.js';
import type { Trip } from '../trip.js';
import { exampleOf } from './new-example.js';
import { SaveButton } from './SaveButton.js';

interface Props extends Pick<ToolProps, 'draft' | 'change'> {
  trip: Trip;
}

const caseOf = ({ given, rolls = [], xp }: Example): string =>
  JSON.stringify([Object.entries(given).sort(), rolls, xp]);

/** Adds the trip to the rulebook's examples, unless it is among them. */
export function SaveExample({ draft: { rulebook, fight }, change, trip }: Props): JSX.Element {
  const { examples = [] } = rulebook;
  const example = exampleOf(rulebook, fight, trip);
  const wanted = caseOf(example);
  return (
    <SaveButton
      rulebook={rulebook}
      saved={examples.some((each) => caseOf(each) === wanted)}
      onSave={() => editRules(change, { ...asWritten(rulebook), examples: [...examples, example] })}
    />
  );
}
