import type { Finding, Rulebook } from '../../rules/index.js';
import type { FullLink, Diagnostic } from '../../rules/internal.js';
import type { Problems } from '../draft/problems.js';
import type { Wording } from '../links.js';
import type { Answer } from '../work/answer.js';

type ListEdit = (links: readonly FullLink[]) => readonly unknown[];

/** What every list and card of the chain needs. The maps are by `keyOf` a link's path. */
export interface ChainView {
  rulebook: Rulebook;
  wording: Map<string, Wording>;
  findings: Map<string, Finding[]>;
  warnings: Map<string, Diagnostic[]>;
  /** The mark of each that differs from the baseline's. */
  editedLinks: ReadonlyMap<string, string>;
  answer: Answer | undefined;
  /** Whether the cards give chances. Without dice, each would be 0% or 100%. */
  hasDice: boolean;
  /** The key of the link whose form is open. */
  editing: string | undefined;
  setEditing: (key: string | undefined) => void;
  /** In a long chain, groups show their members only when asked. */
  foldGroups: boolean;
  /** Rewrites the list at `path`. If the package refuses the result, changes nothing and says why. */
  edit: (path: readonly string[], edit: ListEdit) => Problems;
  /** Shows the answer for an edit without making it. No edit ends the preview. */
  preview: (path: readonly string[], edit?: ListEdit) => void;
}
