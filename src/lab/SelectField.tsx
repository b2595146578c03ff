import type { JSX } from 'preact';

interface Props<Value extends string> {
  label: string;
  value: Value;
  /** The text for each value. */
  options: Readonly<Record<Value, string>>;
  onChange: (value: Value) => void;
}

export function SelectField<Value extends string>(props: Props<Value>): JSX.Element {
  const { label, value, options, onChange } = props;
  return (
    <label class="field">
      {label}
      <select
        value={value}
        onChange={({ currentTarget }) => onChange(currentTarget.value as Value)}
      >
        {Object.entries<string>(options).map(([option, text]) => (
          <option value={option}>{text}</option>
        ))}
      </select>
    </label>
  );
}
