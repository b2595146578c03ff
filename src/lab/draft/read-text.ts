import { parseRulebook, RulebookError } from '../../rules/index.js';
import type { Rulebook, RulebookProblem } from '../../rules/index.js';
import type { Draft } from './draft.js';

export function readText(text: string): {
  rulebook?: Rulebook;
  problems: readonly RulebookProblem[];
} {
  try {
    return { rulebook: parseRulebook(text), problems: [] };
  } catch (error) {
    if (error instanceof RulebookError) return { problems: error.problems };
    throw error;
  }
}

/** True while the text holds edits that are not in force. */
export function hasFaultyText({ text }: Pick<Draft, 'text'>): boolean {
  return text !== undefined && !readText(text).rulebook;
}
