import type { JSX } from 'preact';
import { download } from '../ui/download.js';
import type { DraftStore } from './draft/store.js';

interface Props {
  store: DraftStore;
  message: string | undefined;
  onDismiss: () => void;
}

export function Notices({ store, message, onDismiss }: Props): JSX.Element {
  const { unreadable } = store;
  return (
    <>
      {message && (
        <div class="notice message" role="alert">
          <p>{message}</p>
          <button type="button" class="button small" onClick={onDismiss}>
            Dismiss
          </button>
        </div>
      )}
      {store.saveFailed && (
        <div class="notice" role="alert">
          <p>This browser cannot save your draft. Download it under File before you leave.</p>
        </div>
      )}
      {unreadable !== null && (
        <div class="notice" role="alert">
          <p>Your earlier draft is damaged or comes from a newer release. It has been set aside.</p>
          <button
            type="button"
            class="button small"
            onClick={() => download('lab-draft.json', unreadable)}
          >
            Download it
          </button>
          <button type="button" class="button small" onClick={store.discardUnreadable}>
            Discard it
          </button>
        </div>
      )}
    </>
  );
}
