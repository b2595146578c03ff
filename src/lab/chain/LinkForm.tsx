import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { Link } from '../../rules/index.js';
import { typeOf } from '../links.js';
import { FieldInput } from './FieldInput.js';
import './link-form.css';

type Values = Readonly<Record<string, unknown>>;

interface Props {
  link: Link;
  label: string;
  /** Returns why the package refuses these values, if it does. */
  onEdit: (values: Values, field: string) => string | undefined;
  onRemove: () => void;
}

/** A form for any type of link, built from the fields that its type declares. */
export function LinkForm({ link, label, onEdit, onRemove }: Props): JSX.Element {
  const form = useRef<HTMLDivElement>(null);
  // The values as typed. They may be refused, or leave out what the package fills in.
  const [typed, setTyped] = useState<{ values: Values; problem?: string }>();
  const seen = useRef<{ link?: string; expectChange?: boolean }>({});
  const { fields = {}, exactlyOneOf = [] } = typeOf(link) ?? {};

  // A change that did not come from this form, such as Undo, replaces what was typed.
  const current = JSON.stringify(link);
  const changedElsewhere = seen.current.link !== current && !seen.current.expectChange;
  seen.current = { link: current };
  if (changedElsewhere && typed) setTyped(undefined);
  const values: Values = typed?.values ?? link;

  useEffect(() => form.current?.scrollIntoView({ block: 'nearest' }), []);

  function set(name: string, value: unknown): void {
    const rivals = value !== undefined && exactlyOneOf.includes(name) ? exactlyOneOf : [];
    const cleared = Object.fromEntries(rivals.map((rival) => [rival, undefined]));
    const next = { ...values, ...cleared, [name]: value };
    seen.current.expectChange = true;
    setTyped({ values: next, problem: onEdit(next, name) });
  }

  return (
    <div ref={form} class="link-form" role="group" aria-label={`Settings of ${label}`} data-no-drag>
      <FieldInput
        name="label"
        field={{ kind: 'text', default: label }}
        value={values.label}
        onChange={(value) => set('label', value)}
      />
      {Object.entries(fields).map(([name, field]) => (
        <FieldInput
          key={name}
          name={name}
          field={field}
          value={values[name]}
          onChange={(value) => set(name, value)}
        />
      ))}
      {typed?.problem && (
        <p class="problem" role="alert">
          Not applied. {typed.problem}
        </p>
      )}
      <p class="link-form-foot">
        <span class="muted">
          id: <code>{link.id}</code>
        </span>
        <button
          type="button"
          class="button small danger"
          aria-label={`Remove ${label}`}
          onClick={onRemove}
        >
          Remove
        </button>
      </p>
    </div>
  );
}
