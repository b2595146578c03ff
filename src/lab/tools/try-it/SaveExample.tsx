import type { JSX } from 'preact';
import type { Example } from '../../../rules/index.js';
import { useStore } from '../../draft/use-store.js';
import type { ToolProps } from '../tab-names.js';
import type { Trip } from './trip.js';
import { exampleOf } from './new-example.js';
import { SaveButton } from '../../parts/SaveButton.js';

interface Props extends Pick<ToolProps, 'draft'> {
  trip: Trip;
}

const caseOf = ({ given, rolls = [], xp }: Example): string =>
  JSON.stringify([Object.entries(given).sort(), rolls, xp]);

/** Adds the trip to the rulebook's examples, unless it is among them. */
export function SaveExample({ draft: { rulebook, fight }, trip }: Props): JSX.Element {
  const { edit } = useStore();
  const { examples = [] } = rulebook;
  const example = exampleOf(rulebook, fight, trip);
  const wanted = caseOf(example);
  return (
    <SaveButton
      rulebook={rulebook}
      saved={examples.some((each) => caseOf(each) === wanted)}
      onSave={() => edit({ examples: [...examples, example] })}
    />
  );
}
