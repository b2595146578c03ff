import type { JSX } from 'preact';
import { useState } from 'preact/hooks';

interface Range {
  min?: number;
  max?: number;
  /** It takes 1.5 too. */
  decimals?: boolean;
}

interface Props extends Range {
  label: string;
  value: number;
  onChange: (value: number) => void;
}

function fits(number: number, { min = -Infinity, max = Infinity, decimals }: Range): boolean {
  const isOfKind = decimals ? Math.abs(number) < 2 ** 53 : Number.isSafeInteger(number);
  return isOfKind && number >= min && number <= max;
}

function describe({ min, max, decimals }: Range): string {
  const end = (word: string, at?: number): string =>
    at === undefined ? '' : ` ${word} ${at.toLocaleString('en', { maximumFractionDigits: 20 })}`;
  const range = end('from', min) + end(min === undefined ? 'up to' : 'to', max);
  return `a ${decimals ? '' : 'whole '}number${range}`;
}

/** A field that reports only numbers in range, and says why when it holds anything else. */
export function NumberField({ label, value, onChange, ...range }: Props): JSX.Element {
  const [typed, setTyped] = useState<{ text: string; valid: boolean; over: number }>();
  // Half-typed text stays until the field is left, or its value is changed from elsewhere.
  const shown = typed?.over === value ? typed : undefined;

  function type(text: string): void {
    const number = Number(text || NaN);
    const valid = fits(number, range);
    setTyped({ text, valid, over: valid ? number : value });
    if (valid && number !== value) onChange(number);
  }

  return (
    <div class="number-field">
      <label class="field">
        {label}
        <input
          type="number"
          min={range.min}
          max={range.max}
          step={range.decimals ? 'any' : undefined}
          value={shown?.text ?? value}
          aria-invalid={shown?.valid === false}
          onInput={({ currentTarget }) => type(currentTarget.value)}
          onBlur={() => setTyped(undefined)}
        />
      </label>
      {shown?.valid === false && (
        <span class="field-tip" role="alert">
          Needs {describe(range)}
        </span>
      )}
    </div>
  );
}
