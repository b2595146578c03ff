import type { InputHTMLAttributes, JSX } from 'preact';
import { useTyping } from '../../draft/use-store.js';

interface InputProps extends Omit<InputHTMLAttributes<HTMLInputElement>, 'onInput'> {
  onInput: (text: string) => void;
}

export const AS_TYPED = {
  spellcheck: false,
  autocapitalize: 'off',
  autoCorrect: 'off',
  autocomplete: 'off',
} as const;

/** A line of text, or a number. */
export function Input({ onInput, ...props }: InputProps): JSX.Element {
  const type = useTyping(onInput);
  return (
    <input
      type="text"
      {...AS_TYPED}
      {...(props as object)}
      onInput={({ currentTarget }) => type(currentTarget.value)}
    />
  );
}

interface Props {
  label: string;
  value: string;
  placeholder?: string;
  /** Makes it a box of several lines. */
  rows?: number;
  onInput: (text: string) => void;
}

export function TextField({ label, rows, onInput, ...shown }: Props): JSX.Element {
  const type = useTyping(onInput);
  return (
    <label class={`field ${rows ? 'wide' : ''}`}>
      {label}
      {rows ? (
        <textarea
          {...AS_TYPED}
          {...shown}
          rows={rows}
          onInput={({ currentTarget }) => type(currentTarget.value)}
        />
      ) : (
        <Input {...shown} onInput={onInput} />
      )}
    </label>
  );
}
