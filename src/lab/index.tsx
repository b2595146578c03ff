import { render } from 'preact';
import './lab.css';
import './forms.css';
import { DraftStore } from './draft/store.js';
import { Lab } from './Lab.js';

// Outlives the view, so that Undo still works after a visit to the game.
let store: DraftStore | undefined;

export function mount(root: HTMLElement): () => void {
  render(<Lab store={(store ??= new DraftStore())} />, root);
  return () => render(null, root);
}
