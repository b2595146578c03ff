import type { JSX } from 'preact';
import { useId } from 'preact/hooks';
import type { Field, Rulebook } from '../../rules/index.js';
import type { Diagnostic } from '../../rules/internal.js';
import { termsOf } from '../formula/complete.js';
import { FormulaField } from '../formula/FormulaField.js';
import { Input } from '../parts/fields/TextField.js';
import type { TypedConditions } from './conditions.js';
import { WhenInput } from './WhenInput.js';

interface Props {
  name: string;
  field: Field;
  value: unknown;
  rulebook: Rulebook;
  /** The fault of a field that takes a formula. */
  problem?: Diagnostic;
  onChange: (value: unknown) => void;
}

/** "xp" is "XP", and "minRounds" is "Min rounds". */
function titleOf(name: string): string {
  const words = name.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
  return words.replace(/\bxp\b|^./g, (text) => text.toUpperCase());
}

export function FieldInput(props: Props): JSX.Element | null {
  const { name, field, value, rulebook, problem, onChange } = props;
  const id = useId();
  if (field.kind === 'chain') return null;
  if (field.kind === 'conditions') {
    return (
      <WhenInput
        {...{ rulebook, problem, onChange }}
        value={value as TypedConditions | string | undefined}
        always={field.optional ? undefined : {}}
      />
    );
  }
  if (field.kind === 'whole' && field.formula) {
    return (
      <FormulaField
        label={titleOf(name)}
        hint={field.description}
        placeholder={name === 'chance' ? 'always' : 'a number or a formula'}
        value={String((value as number | string | undefined) ?? '')}
        terms={termsOf(rulebook, field.formula)}
        problem={problem}
        onInput={(formula) => onChange(formula || undefined)}
      />
    );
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
      onInput: (typed: string) => onChange(typed || undefined),
    };
    input =
      field.kind === 'whole' ? (
        <Input {...typing} type="number" min={field.min} max={field.max} />
      ) : (
        <Input {...typing} />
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
