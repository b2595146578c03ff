import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { messageOf } from './message-of.js';

interface Props {
  label: string;
  /** The name of the box that also shows the text, for browsers that block the clipboard. */
  boxLabel: string;
  rows: number;
  text: () => string | Promise<string>;
  /** What was copied is hidden once any of these changes. */
  inputs: unknown[];
}

export function CopyButton({ label, boxLabel, rows, text, inputs }: Props): JSX.Element {
  const [copy, setCopy] = useState<{ text?: string; status: string }>();
  useEffect(() => setCopy(undefined), inputs);

  async function run(): Promise<void> {
    let made: string | undefined;
    try {
      made = await text();
      await navigator.clipboard.writeText(made);
      setCopy({ text: made, status: 'Copied to the clipboard.' });
    } catch (error) {
      const status = made ? 'The clipboard is blocked. Copy it from here.' : messageOf(error);
      setCopy({ text: made, status });
    }
  }

  return (
    <>
      <button type="button" class="button small" onClick={() => void run()}>
        {label}
      </button>
      <div class="copied">
        <p role="status">{copy?.status}</p>
        {copy?.text && (
          <textarea
            class="code"
            aria-label={boxLabel}
            readOnly
            rows={rows}
            value={copy.text}
            onFocus={({ currentTarget }) => currentTarget.select()}
          />
        )}
      </div>
    </>
  );
}
