import type { JSX } from 'preact';
import { useId } from 'preact/hooks';
import type { Field } from '../../rules/index.js';
import { ConditionsInput, type TypedConditions } from './ConditionsInput.js';

interface Props {
  name: string;
  field: Field;
  value: unknown;
  onChange: (value: unknown) => void;
}

/** "xp" is "XP", and "minRounds" is "Min rounds". */
function titleOf(name: string): string {
  const words = name.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
  return words.replace(/\bxp\b|^./g, (text) => text.toUpperCase());
}

export function FieldInput({ name, field, value, onChange }: Props): JSX.Element | null {
  const id = useId();
  if (field.kind === 'chain') return null;
  if (field.kind === 'conditions') {
    const set = (when: TypedConditions): void =>
      onChange(field.optional && Object.keys(when).length === 0 ? undefined : when);
    return <ConditionsInput when={value ?? {}} onChange={set} />;
  }

  const common = { id, 'aria-describedby': `${id}-hint` };
  const text = (value ?? '') as string;
  let input: JSX.Element;
  if (field.kind === 'boolean') {
    input = (
      <input
        {...common}
        type="checkbox"
        checked={value === true}
        onChange={() => onChange(!value)}
      />
    );
  } else if (field.kind === 'choice') {
    input = (
      <select
        {...common}
        value={text}
        onChange={({ currentTarget }) => onChange(currentTarget.value)}
      >
        {field.of.map((option) => (
          <option>{option}</option>
        ))}
      </select>
    );
  } else {
    // The package reads "25" as 25, and explains whatever else is typed.
    const typing = {
      ...common,
      value: text,
      placeholder: String(field.default ?? 'none'),
      onInput: ({ currentTarget }: { currentTarget: HTMLInputElement }) =>
        onChange(currentTarget.value || undefined),
    };
    input =
      field.kind === 'whole' ? (
        <input {...typing} type="number" min={field.min} max={field.max} />
      ) : (
        <input {...typing} type="text" />
      );
  }

  return (
    <div class={`form-row ${field.kind}`}>
      <label for={id}>{titleOf(name)}</label>
      {input}
      <small id={`${id}-hint`} class="muted">
        {field.description}
      </small>
    </div>
  );
}
