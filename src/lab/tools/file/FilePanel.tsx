import type { JSX } from 'preact';
import { sameRules } from '../../draft/document.js';
import { CLASSIC } from '../../draft/presets.js';
import { useRef } from 'preact/hooks';
import { HAS_GAME } from '../../has-game.js';
import { Button } from '../../parts/Button.js';
import { CopyButton } from '../../parts/CopyButton.js';
import { downloadRules } from '../../draft/files.js';
import { toShareHash } from '../../draft/share-link.js';
import { PlayButton } from '../../PlayButton.js';
import type { ToolProps } from '../tab-names.js';
import { RulebookEditor } from './RulebookEditor.js';

export function FilePanel({
  draft,
  openFile,
  active,
}: ToolProps & { openFile: (file: File) => void }): JSX.Element | null {
  const picker = useRef<HTMLInputElement>(null);
  if (!active) return null;
  const { rulebook, fight } = draft;
  // These two are what a reader's Lab picks by itself.
  const isUsual = [rulebook, CLASSIC.rulebook].some((it) => sameRules(it, draft.baseline));
  const baseline = isUsual ? undefined : draft.baseline;

  function pick({ currentTarget: input }: { currentTarget: HTMLInputElement }): void {
    const file = input.files?.[0];
    if (file) openFile(file);
    // Otherwise picking the same file again would do nothing.
    input.value = '';
  }

  const shareLink = async (): Promise<string> =>
    new URL(location.pathname + (await toShareHash({ rulebook, fight, baseline })), location.href)
      .href;

  return (
    <div class="stack">
      <div class="row">
        <Button title="Or drop one on the page" onClick={() => picker.current?.click()}>
          Open a file
        </Button>
        <input ref={picker} type="file" hidden onChange={pick} />
        <Button onClick={() => downloadRules(draft)}>
          {draft.lastGood ? 'Download the last good rules' : 'Download'}
        </Button>
        {HAS_GAME && <PlayButton rulebook={rulebook} />}
        {HAS_GAME && (
          <CopyButton
            label="Share"
            boxLabel="Share link"
            rows={2}
            text={shareLink}
            inputs={[rulebook, fight, baseline]}
          />
        )}
      </div>
      <RulebookEditor draft={draft} />
    </div>
  );
}
