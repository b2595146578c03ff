import type { JSX } from 'preact';

interface Props {
  label: string;
  value: string;
  placeholder?: string;
  /** Makes it a box of several lines. */
  rows?: number;
  onInput: (text: string) => void;
}

export function TextField({ label, rows, onInput, ...shown }: Props): JSX.Element {
  const common = {
    ...shown,
    spellcheck: false,
    autocapitalize: 'off' as const,
    onInput: ({ currentTarget }: { currentTarget: { value: string } }) =>
      onInput(currentTarget.value),
  };
  return (
    <label class={`field ${rows ? 'wide' : ''}`}>
      {label}
      {rows ? <textarea {...common} rows={rows} /> : <input {...common} type="text" />}
    </label>
  );
}
