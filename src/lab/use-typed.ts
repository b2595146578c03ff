import { useRef, useState } from 'preact/hooks';
import type { Problems } from './draft/edit-rules.js';
import { useHold } from './Kept.js';

interface Typed<Values> {
  /** As typed. They may be refused, or leave out what the package fills in. */
  values: Values;
  problems: Problems;
  /** `field` names what was typed into, so that its keystrokes make one step to undo. */
  set: (values: Values, field?: string) => void;
  /** Offers refused values again: the fact or table that they lacked may be there by now. */
  retry: () => void;
  discard: () => void;
}

/** The state of a form that edits a part of the rules, which stay as they are while it is faulty. */
export function useTyped<Values>(
  inForce: Values,
  apply: (values: Values, field?: string) => Problems,
): Typed<Values> {
  const [typed, setTyped] = useState<{ values: Values; problems: Problems }>();
  const seen = useRef<{ json?: string; expectChange?: boolean }>({});

  // A change that did not come from this form, such as Undo, replaces what was typed.
  const json = JSON.stringify(inForce);
  const changedElsewhere = seen.current.json !== json && !seen.current.expectChange;
  seen.current = { json };
  if (changedElsewhere && typed) setTyped(undefined);
  const { values, problems } = typed ?? { values: inForce, problems: [] };
  useHold(problems.length > 0);

  function set(next: Values, field?: string): void {
    seen.current.expectChange = true;
    setTyped({ values: next, problems: apply(next, field) });
  }

  return {
    values,
    problems,
    set,
    retry: () => problems.length > 0 && set(values),
    discard: () => setTyped(undefined),
  };
}
