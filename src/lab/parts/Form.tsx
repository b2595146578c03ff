import type { ComponentChildren, JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { Diagnostic, Path } from '../../rules/internal.js';
import type { Problems } from '../draft/problems.js';
import { LinkButton } from './Button.js';
import { useHold } from './Kept.js';
import { Refusal } from './Refusal.js';

interface FormState<Values> {
  /** As typed. They may be refused, or leave out what the package fills in. */
  values: Values;
  problems: Problems;
  set: (values: Values) => void;
  /** The props of the text field for one of the values. */
  field: (key: keyof Values) => { value: string; onInput: (text: string) => void };
  discard: () => void;
}

/** The state of a form that edits a part of the rules, which stay as they are while it is faulty. */
export function useForm<Values>(
  inForce: Values,
  apply: (values: Values) => Problems,
): FormState<Values> {
  const [typed, setTyped] = useState<{ values: Values; problems: Problems }>();
  const seen = useRef<{ json?: string; expectChange?: boolean }>({});

  // A change that did not come from this form, such as Undo, replaces what was typed.
  const json = JSON.stringify(inForce);
  const changedElsewhere = seen.current.json !== json && !seen.current.expectChange;
  seen.current = { json };
  if (changedElsewhere && typed) setTyped(undefined);
  const { values, problems } = typed ?? { values: inForce, problems: [] };
  useHold(problems.length > 0);

  function set(next: Values): void {
    seen.current.expectChange = true;
    setTyped({ values: next, problems: apply(next) });
  }

  return {
    ...{ values, problems, set },
    field: (key) => ({
      value: values[key] as string,
      onInput: (text) => set({ ...values, [key]: text }),
    }),
    discard: () => setTyped(undefined),
  };
}

interface Props<Values> {
  of: FormState<Values>;
  class?: string;
  /** The problems that its formula boxes show themselves. */
  inBoxes?: readonly (Diagnostic | undefined)[];
  /** In a long form, the name of the field that a problem is about. */
  placeOf?: (path: Path) => string | undefined;
  children: ComponentChildren;
}

/** A form's fields, and under them why it is not in force, if it is not. */
export function Form<Values>(props: Props<Values>): JSX.Element {
  const { of: form, inBoxes = [], placeOf } = props;
  const isRefused = form.problems.length > 0;
  const others = form.problems
    .filter((problem) => !inBoxes.includes(problem))
    .map((it) => ({
      ...it,
      message: [placeOf?.(it.path ?? []), it.message].filter(Boolean).join(': '),
    }));

  function discard({ currentTarget }: { currentTarget: HTMLElement }): void {
    // This button is about to go, and its form may go with it.
    currentTarget
      .closest('li, details')
      ?.querySelector<HTMLElement>('summary, [aria-expanded]')
      ?.focus();
    form.discard();
  }

  // Refused values are offered again: the fact or table that they lacked may be there by now.
  return (
    <div
      class={props.class ?? 'wide entry-form'}
      onFocusIn={() => isRefused && form.set(form.values)}
    >
      {props.children}
      <Refusal problems={others} />
      {isRefused && (
        <p class="muted unapplied">
          The last sound version is in force.{' '}
          <LinkButton onClick={discard}>Go back to it</LinkButton>
        </p>
      )}
    </div>
  );
}
