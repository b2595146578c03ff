import type { JSX } from 'preact';
import type { FactValue, KnownFact } from '../../facts.js';
import { NumberField } from './NumberField.js';
import { SelectField } from './SelectField.js';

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
      <SelectField label={fact.label} value={String(value)} options={fact.of} onChange={onChange} />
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
