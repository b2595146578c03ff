import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Input } from './TextField.js';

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

/** The tip hangs from its field's right edge, which on a phone may be too near the screen's left. */
function keepOnScreen(tip: HTMLElement | null): void {
  if (tip && tip.getBoundingClientRect().left < 0) tip.style.left = '0';
}

/** A field that reports only numbers in range, and says why when it holds anything else. */
export function NumberField({ label, value, onChange, ...range }: Props): JSX.Element {
  const [typed, setTyped] = useState<{ text: string; valid: boolean; over: number }>();
  // A refused number stays, with its reason, until it is mended or the value changes from elsewhere.
  const shown = typed?.over === value ? typed : undefined;

  function type(text: string): void {
    const number = Number(text || NaN);
    const valid = fits(number, range);
    setTyped({ text, valid, over: valid ? number : value });
    onChange(valid ? number : value);
  }

  return (
    <div class="number-field">
      <label class="field">
        {label}
        <Input
          type="number"
          min={range.min}
          max={range.max}
          step={range.decimals ? 'any' : undefined}
          value={shown?.text ?? value}
          aria-invalid={shown?.valid === false}
          onInput={type}
          onBlur={() => (typed?.valid || !typed?.text) && setTyped(undefined)}
        />
      </label>
      {shown?.valid === false && (
        <span ref={keepOnScreen} class="field-tip" role="alert">
          Needs {describe(range)}. Still using {value}.
        </span>
      )}
    </div>
  );
}
