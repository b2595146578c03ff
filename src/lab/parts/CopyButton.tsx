import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { messageOf } from '../../rules/internal.js';

interface Props {
  label: string;
  /** The name of the box that also shows the text, for browsers that block the clipboard. */
  boxLabel: string;
  rows: number;
  /** Drawn as a link, where a page has several. */
  quiet?: boolean;
  text: () => string | Promise<string>;
  /** What was copied is hidden once any of these changes. */
  inputs: unknown[];
}

const COPIED = 'Copied to the clipboard.';
const BLOCKED = 'The clipboard is blocked. Copy it from here.';

/** WebKit lets a click write only until its first `await`, so the write is handed the promise. */
async function writeToClipboard(text: Promise<string>): Promise<void> {
  if (typeof ClipboardItem === 'undefined') return navigator.clipboard.writeText(await text);
  const blob = text.then((made) => new Blob([made], { type: 'text/plain' }));
  // A blocked clipboard never reads the promise, and the caller reports a text that fails.
  blob.catch(() => {});
  return navigator.clipboard.write([new ClipboardItem({ 'text/plain': blob })]);
}

export function CopyButton({ label, boxLabel, rows, quiet, text, inputs }: Props): JSX.Element {
  const [copy, setCopy] = useState<{ text?: string; status: string }>();
  useEffect(() => setCopy(undefined), inputs);

  async function run(): Promise<void> {
    const making = new Promise<string>((resolve) => resolve(text()));
    const [made, written] = await Promise.allSettled([making, writeToClipboard(making)]);
    if (made.status === 'rejected') return setCopy({ status: messageOf(made.reason) });
    setCopy({ text: made.value, status: written.status === 'fulfilled' ? COPIED : BLOCKED });
  }

  return (
    <>
      <button
        type="button"
        class={quiet ? 'link-button' : 'button small'}
        onClick={() => void run()}
      >
        {label}
      </button>
      {/* A class, because WebKit does not restyle `:has(p:empty)` when the text arrives. */}
      <div class={copy ? 'copied' : 'copied idle'}>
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
