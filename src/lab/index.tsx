import { render } from 'preact';
import { Store } from './draft/use-store.js';
import './lab.css';
import './forms.css';
import { DraftStore } from './draft/store.js';
import { Lab } from './Lab.js';

// Outlives the view, so that Undo still works after a visit to the game.
let store: DraftStore | undefined;

export function mount(root: HTMLElement): () => void {
  store ??= new DraftStore();
  render(
    <Store.Provider value={store}>
      <Lab store={store} />
    </Store.Provider>,
    root,
  );
  return () => render(null, root);
}
