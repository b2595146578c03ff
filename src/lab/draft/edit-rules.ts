import { checkRulebook, RulebookError } from '../../rules/index.js';
import type { RulebookProblem } from '../../rules/index.js';
import type { Change } from './store.js';

/** Why the package refuses an edit. Empty when it was made. */
export type Problems = readonly RulebookProblem[];

export const refusal = (message: string): Problems => [{ path: '', message }];

/** Puts `edited` in force as one undoable step, or changes nothing and says why. */
export function editRules(change: Change, edited: object, typing?: string): Problems {
  try {
    change({ rulebook: checkRulebook(edited) }, typing);
    return [];
  } catch (error) {
    if (error instanceof RulebookError) return error.problems;
    throw error;
  }
}
