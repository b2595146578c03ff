import type { Rulebook } from '../../rules/index.js';
import { asWritten } from '../draft/as-written.js';
import type { Draft } from '../draft/draft.js';
import { editRules, type Problems } from '../draft/edit-rules.js';
import type { Change } from '../draft/store.js';
import { placeProblems } from './place-problems.js';
import type { Sections } from './rename.js';

export interface FormProps {
  rulebook: Rulebook;
  /** Replaces these sections, or changes nothing and says why. `follow` gives what else a new name changes. */
  edit: (
    sections: Sections,
    typing?: string,
    follow?: (draft: Draft) => Partial<Draft>,
  ) => Problems;
}

/** For a form that edits the `own` sections. A fault anywhere else is told as what would break. */
export function formPropsOf(draft: Draft, change: Change, own: (keyof Rulebook)[]): FormProps {
  const { rulebook } = draft;
  return {
    rulebook,
    edit(sections, typing, follow) {
      const problems = editRules(
        (rules, step) => change({ ...rules, ...follow?.(draft) }, step),
        { ...asWritten(rulebook), ...sections },
        typing && `${own.join()} ${typing}`,
      );
      return placeProblems(problems, own, rulebook);
    },
  };
}
