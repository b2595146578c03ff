import type { JSX } from 'preact';

interface Props<Value extends string> {
  label: string;
  value: Value;
  /** The values, or the text for each. */
  options: readonly Value[] | Readonly<Record<Value, string>>;
  onChange: (value: Value) => void;
}

export function SelectField<Value extends string>(props: Props<Value>): JSX.Element {
  const { label, value, options, onChange } = props;
  const pairs = Array.isArray(options)
    ? [...new Set<string>(options)].map((it) => [it, it])
    : Object.entries<string>(options as Record<Value, string>);
  return (
    <label class="field">
      {label}
      <select
        value={value}
        onChange={({ currentTarget }) => onChange(currentTarget.value as Value)}
      >
        {pairs.map(([option, text]) => (
          <option value={option}>{text}</option>
        ))}
      </select>
    </label>
  );
}
