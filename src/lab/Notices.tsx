import type { JSX } from 'preact';
import { download } from '../ui/download.js';
import { DraftStore } from './draft/store.js';
import { Button } from './parts/Button.js';

export function Notices({ store }: { store: DraftStore }): JSX.Element {
  const { notice, unreadable } = store;
  return (
    <>
      {notice && (
        <div class="notice message" role="alert">
          <p>{notice.text}</p>
          <Button onClick={() => store.tell()}>Dismiss</Button>
        </div>
      )}
      {store.saveFailed && (
        <div class="notice" role="alert">
          <p>This browser cannot save your draft. Download it under File before you leave.</p>
        </div>
      )}
      {unreadable.length > 0 && (
        <div class="notice" role="alert">
          <p>Your earlier draft is damaged or comes from a newer release. It has been set aside.</p>
          {unreadable.map((text, at) => (
            <Button onClick={() => download('lab-draft.json', text)}>
              Download {unreadable.length > 1 ? `draft ${at + 1}` : 'it'}
            </Button>
          ))}
          <Button onClick={store.discardUnreadable}>
            Discard {unreadable.length > 1 ? 'them' : 'it'}
          </Button>
        </div>
      )}
    </>
  );
}
