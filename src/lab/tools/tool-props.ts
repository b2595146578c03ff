import type { Draft } from '../draft/draft.js';
import type { Change } from '../draft/store.js';

export interface ToolProps {
  draft: Draft;
  change: Change;
  openFile: (file: File) => void;
  /** A tool in the background keeps its state, but should draw and compute nothing. */
  active: boolean;
}
