import type { JSX } from 'preact';
import { Icon } from '../ui/icons.js';
import type { DraftStore } from './draft/store.js';
import { PlayButton } from './PlayButton.js';

export function Header({ store }: { store: DraftStore }): JSX.Element {
  const { past, future } = store.history;
  return (
    <header>
      <h1>
        <Icon name="flask" /> Chain Lab
      </h1>
      <p class="tagline muted">Reorder a chain of XP bonuses, and see exactly what it pays.</p>
      <button
        type="button"
        class="button small"
        aria-disabled={past.length === 0}
        onClick={store.undo}
      >
        Undo
      </button>
      <button
        type="button"
        class="button small"
        aria-disabled={future.length === 0}
        onClick={store.redo}
      >
        Redo
      </button>
      <a class="button small" href="#play" title="Back to Seven Out, without these rules">
        Game
      </a>
      <PlayButton rulebook={store.draft.rulebook} />
    </header>
  );
}
