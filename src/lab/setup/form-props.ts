import type { Rulebook } from '../../rules/index.js';
import type { Problems } from '../draft/edit-rules.js';

/** Some of a rulebook's keys, not yet checked. */
export type Sections = Partial<Record<keyof Rulebook, unknown>>;

export interface FormProps {
  rulebook: Rulebook;
  /** Replaces these sections, or changes nothing and says why. `fact` is one that they rename. */
  edit: (sections: Sections, typing?: string, fact?: [from: string, to: string]) => Problems;
}
