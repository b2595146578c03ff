import type { JSX } from 'preact';
import { useState } from 'preact/hooks';

interface Props {
  label: string;
  value: number;
  min: number;
  max: number;
  onChange: (value: number) => void;
}

/** A field that reports only whole numbers in range, and says why when it holds anything else. */
export function WholeField({ label, value, min, max, onChange }: Props): JSX.Element {
  const [typed, setTyped] = useState<{ text: string; valid: boolean; over: number }>();
  // Half-typed text stays until the field is left, or its value is changed from elsewhere.
  const shown = typed?.over === value ? typed : undefined;

  function type(text: string): void {
    const number = Number(text || NaN);
    const valid = Number.isInteger(number) && number >= min && number <= max;
    setTyped({ text, valid, over: valid ? number : value });
    if (valid && number !== value) onChange(number);
  }

  return (
    <div class="whole-field">
      <label class="field">
        {label}
        <input
          type="number"
          min={min}
          max={max}
          value={shown?.text ?? value}
          aria-invalid={shown?.valid === false}
          onInput={({ currentTarget }) => type(currentTarget.value)}
          onBlur={() => setTyped(undefined)}
        />
      </label>
      {shown?.valid === false && (
        <span class="field-tip" role="alert">
          Needs a whole number from {min.toLocaleString('en')} to {max.toLocaleString('en')}
        </span>
      )}
    </div>
  );
}
