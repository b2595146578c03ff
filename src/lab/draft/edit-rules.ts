import { RulebookError } from '../../rules/index.js';
import { compileRulebook, problemsOf, type Problem } from '../../rules/internal.js';
import { rulesOf } from '../compiled.js';
import type { Change } from './store.js';

/** Why the package refuses an edit. Empty when it was made. */
export type Problems = readonly Problem[];

export const refusal = (message: string): Problems => [
  { path: '', steps: [], code: 'invalid', message },
];

/** Puts `edited` in force as one undoable step, or changes nothing and says why. */
export function editRules(change: Change, edited: object, typing?: string): Problems {
  try {
    change({ rulebook: rulesOf(compileRulebook(edited)) }, typing);
    return [];
  } catch (error) {
    if (error instanceof RulebookError) return problemsOf(error);
    throw error;
  }
}
