import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Rulebook } from '../../rules/index.js';
import type { Problems } from '../draft/problems.js';
import { Button } from './Button.js';
import { Refusal } from './Refusal.js';

interface Props {
  rulebook: Rulebook;
  /** The rulebook has this example already. */
  saved: boolean;
  onSave: () => Problems;
}

export function SaveButton({ rulebook, saved, onSave }: Props): JSX.Element {
  const [refused, setRefused] = useState<{ of: Rulebook; problems: Problems }>();
  return (
    <>
      <Button
        aria-disabled={saved}
        onClick={() => saved || setRefused({ of: rulebook, problems: onSave() })}
      >
        {saved ? 'Saved in Examples' : 'Save as example'}
      </Button>
      {refused?.of === rulebook && <Refusal problems={refused.problems} />}
    </>
  );
}
