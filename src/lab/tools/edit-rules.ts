import { checkRulebook, type Rulebook } from '../../rules/index.js';
import type { Draft } from '../draft/draft.js';

/** The change to the draft that gives its rules these parts. */
export function withParts(rulebook: Rulebook, parts: Partial<Rulebook>): Partial<Draft> {
  return { rulebook: checkRulebook({ ...rulebook, ...parts }), text: undefined };
}
