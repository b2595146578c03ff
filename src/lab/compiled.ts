import type { Rulebook } from '../rules/index.js';
import { compileRulebook, type CompiledRulebook, type Formula } from '../rules/internal.js';

const known = new WeakMap<object, CompiledRulebook>();

/** The rules of a reading. What else it worked out is kept for `compiledOf`. */
export function rulesOf(compiled: CompiledRulebook): Rulebook {
  known.set(compiled.rulebook, compiled);
  return compiled.rulebook as Rulebook;
}

/** Sound rules with the trees of their formulas. */
export function compiledOf(rulebook: Rulebook): CompiledRulebook {
  const compiled = known.get(rulebook) ?? compileRulebook(rulebook);
  known.set(rulebook, compiled);
  return compiled;
}

/** The formulas of one part of the rules. Those of links that are off count too. */
export function formulasIn(rulebook: Rulebook, part: keyof Rulebook): Formula<never, unknown>[] {
  return compiledOf(rulebook).formulas.flatMap(({ path, formula }) =>
    path[0] === part ? formula : [],
  );
}
