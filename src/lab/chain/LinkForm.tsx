import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type { Rulebook } from '../../rules/index.js';
import type { FullLink } from '../../rules/internal.js';
import type { Problems } from '../draft/problems.js';
import { typeOf } from '../links.js';
import { Button } from '../parts/Button.js';
import { Form, useForm } from '../parts/Form.js';
import { Input } from '../parts/fields/TextField.js';
import { FieldInput } from './FieldInput.js';
import './link-form.css';

type Values = Readonly<Record<string, unknown>>;

interface Props {
  link: FullLink;
  label: string;
  rulebook: Rulebook;
  onEdit: (values: Values) => Problems;
  onRemove: () => void;
}

/** A form for any type of link, built from the fields that its type declares. */
export function LinkForm({ link, label, rulebook, onEdit, onRemove }: Props): JSX.Element {
  const form = useRef<HTMLDivElement>(null);
  const typed = useForm<Values>(link, onEdit);
  const { values, problems } = typed;
  const { fields = {}, exactlyOneOf = [] } = typeOf(link) ?? {};
  // The new total is what an adjust link is about, so it comes before its conditions.
  const inOrder = Object.entries(fields).sort(
    ([a], [b]) => Number(b === 'to') - Number(a === 'to'),
  );
  const inFormula = new Map(
    inOrder
      .filter(([, field]) => 'formula' in field)
      .map(([name]) => [
        name,
        problems.find(({ path = [] }) => path.at(-1) === name && typeof path.at(-2) === 'number'),
      ]),
  );

  useEffect(() => form.current?.scrollIntoView({ block: 'nearest' }), []);

  function set(name: string, value: unknown): void {
    const rivals = value !== undefined && exactlyOneOf.includes(name) ? exactlyOneOf : [];
    const cleared = Object.fromEntries(rivals.map((rival) => [rival, undefined]));
    typed.set({ ...values, ...cleared, [name]: value });
  }

  return (
    <div ref={form} class="link-form" role="group" aria-label={`Settings of ${label}`} data-no-drag>
      <Form of={typed} inBoxes={[...inFormula.values()]} class="contents">
        <FieldInput
          name="label"
          field={{ kind: 'text', default: label }}
          value={values.label}
          rulebook={rulebook}
          onChange={(value) => set('label', value)}
        />
        {inOrder.map(([name, field]) => (
          <FieldInput
            key={name}
            name={name}
            field={field}
            value={values[name]}
            rulebook={rulebook}
            problem={inFormula.get(name)}
            onChange={(value) => set(name, value)}
          />
        ))}
      </Form>
      <p class="link-form-foot">
        <label class="link-id muted" title="What code and the command call this link">
          id
          <Input placeholder={link.type} {...typed.field('id')} />
        </label>
        <Button class="danger" aria-label={`Remove ${label}`} onClick={onRemove}>
          Remove
        </Button>
      </p>
    </div>
  );
}
