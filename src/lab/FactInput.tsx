import type { JSX } from 'preact';
import type { FactValue, KnownFact } from './facts.js';
import { NumberField } from './NumberField.js';

interface Props {
  fact: KnownFact;
  value: FactValue;
  /** Only ever called with a value that suits the fact. */
  onChange: (value: FactValue) => void;
}

/** A fact under its label, with the control that fits its kind. */
export function FactInput({ fact, value, onChange }: Props): JSX.Element {
  if (fact.kind === 'boolean') {
    return (
      <label class="tick">
        <input type="checkbox" checked={value === true} onChange={() => onChange(!value)} />
        {fact.label}
      </label>
    );
  }
  if (fact.kind === 'choice') {
    return (
      <label class="field">
        {fact.label}
        <select
          value={String(value)}
          onChange={({ currentTarget }) => onChange(currentTarget.value)}
        >
          {fact.of.map((choice) => (
            <option value={choice}>{choice}</option>
          ))}
        </select>
      </label>
    );
  }
  const { label, min, max, kind } = fact;
  return (
    <NumberField
      {...{ label, min, max, onChange }}
      decimals={kind === 'number'}
      value={Number(value)}
    />
  );
}
