import type { Rulebook } from '../../rules/index.js';

/** The rules as their author wrote them: without the levels that a curve fills in. */
export function asWritten(rulebook: Rulebook): Rulebook {
  return rulebook.curve ? { ...rulebook, levels: undefined } : rulebook;
}
