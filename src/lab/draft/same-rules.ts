import type { Rulebook } from '../../rules/index.js';

/** Checked rulebooks keep their keys in one order, so equal rules make equal JSON. */
export function sameRules(a: Rulebook, b: Rulebook): boolean {
  return a === b || JSON.stringify(a) === JSON.stringify(b);
}
