import { RulebookError } from '../../rules/index.js';
import { compileRulebook, diagnosticsOf, type Diagnostic } from '../../rules/internal.js';
import { rulesOf } from '../compiled.js';
import type { Change } from './store.js';

/** Why the package refuses an edit. Empty when it was made. */
export type Problems = readonly Diagnostic[];

export const refusal = (message: string): Problems => [{ code: 'invalid', message }];

/** Puts `edited` in force as one undoable step, or changes nothing and says why. */
export function editRules(change: Change, edited: object, typing?: string): Problems {
  try {
    change({ rulebook: rulesOf(compileRulebook(edited)) }, typing);
    return [];
  } catch (error) {
    if (error instanceof RulebookError) return diagnosticsOf(error);
    throw error;
  }
}
