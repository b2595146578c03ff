import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { CopyButton } from '../CopyButton.js';
import { downloadRules } from '../draft/files.js';
import { toShareHash } from '../draft/share-link.js';
import { PlayButton } from '../PlayButton.js';
import { RulebookEditor } from './RulebookEditor.js';
import type { ToolProps } from './tool-props.js';

export function FilePanel({ draft, change, openFile, active }: ToolProps): JSX.Element | null {
  const picker = useRef<HTMLInputElement>(null);
  if (!active) return null;
  const { rulebook, fight } = draft;

  function pick({ currentTarget: input }: { currentTarget: HTMLInputElement }): void {
    const file = input.files?.[0];
    if (file) openFile(file);
    // Otherwise picking the same file again would do nothing.
    input.value = '';
  }

  const shareLink = async (): Promise<string> =>
    new URL(location.pathname + (await toShareHash({ rulebook, fight })), location.href).href;

  return (
    <div class="stack">
      <div class="row">
        <button
          type="button"
          class="button small"
          title="Or drop one on the page"
          onClick={() => picker.current?.click()}
        >
          Open a file
        </button>
        <input ref={picker} type="file" hidden onChange={pick} />
        <button type="button" class="button small" onClick={() => downloadRules(draft)}>
          {draft.lastGood ? 'Download the last good rules' : 'Download'}
        </button>
        <PlayButton rulebook={rulebook} />
        <CopyButton
          label="Copy link"
          boxLabel="Share link"
          rows={2}
          text={shareLink}
          inputs={[rulebook, fight]}
        />
      </div>
      <RulebookEditor draft={draft} change={change} />
    </div>
  );
}
