import type { JSX } from 'preact';
import { useId } from 'preact/hooks';

interface Props<T> {
  label: string;
  value: T;
  options: readonly (readonly [value: NoInfer<T>, text: string])[];
  onChange: (value: T) => void;
}

/** Radio buttons, drawn as one segmented control. */
export function Choice<T>({ label, value, options, onChange }: Props<T>): JSX.Element {
  const name = useId();
  return (
    <div class="choice" role="radiogroup" aria-label={label}>
      {options.map(([option, text]) => (
        <label>
          <input
            type="radio"
            name={name}
            checked={option === value}
            onChange={() => onChange(option)}
          />
          {text}
        </label>
      ))}
    </div>
  );
}
