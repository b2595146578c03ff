import type { ComponentChildren, JSX } from 'preact';
import { Icon } from '../ui/icons.js';
import type { DraftStore } from './draft/store.js';
import { HAS_GAME } from './has-game.js';
import { isAnotherGame } from './links.js';
import { Button } from './parts/Button.js';
import { PlayButton } from './PlayButton.js';

export function Header({
  store,
  children,
}: {
  store: DraftStore;
  children: ComponentChildren;
}): JSX.Element {
  const { past, future } = store.history;
  const { rulebook } = store.draft;
  return (
    <header>
      <h1>
        <Icon name="flask" /> Chain Lab
      </h1>
      <Button aria-disabled={past.length === 0} onClick={store.undo}>
        Undo
      </Button>
      <Button aria-disabled={future.length === 0} onClick={store.redo}>
        Redo
      </Button>
      {children}
      {HAS_GAME && (
        <a class="button small" href="#play" title="Back to Seven Out, without these rules">
          Game
        </a>
      )}
      {!isAnotherGame(rulebook) && <PlayButton rulebook={rulebook} />}
    </header>
  );
}
