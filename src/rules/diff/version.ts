import type { Path } from '../diagnostic.js';
import type { Term } from '../formula/term.js';
import { statCompiler } from '../modifiers/buffs/formulas.js';
import { DEFAULT_STEPS, poolOf } from '../modifiers/buffs/steps.js';
import { linkTypesOf, type LinkTypes } from '../rulebook/built-in-link-types.js';
import type { RulebookOptions } from '../rulebook/link-type.js';
import type { CompiledRulebook } from '../rulebook/reading/read.js';

/** One of the two files. */
export interface Version extends CompiledRulebook {
  readonly types: LinkTypes;
  /** The formula at a path. A stat that has no steps of its own has the usual ones. */
  readonly termAt: (path: Path) => Term | undefined;
}

export function versionOf(compiled: CompiledRulebook, options: RulebookOptions = {}): Version {
  const terms = new Map(compiled.formulas.map((it) => [JSON.stringify(it.path), it.formula.term]));
  let usualSteps: (Term | undefined)[] | undefined;
  const termAt = (path: Path): Term | undefined => {
    const [section, , key, step, field] = path;
    const term = terms.get(JSON.stringify(path));
    if (term || section !== 'stats' || key !== 'steps' || field !== 'to') return term;
    usualSteps ??= DEFAULT_STEPS.map(
      (it) => statCompiler(compiled.scope, [])(it.to, { pool: poolOf(it)?.pool }).formula?.term,
    );
    return usualSteps[step as number];
  };
  return { ...compiled, types: linkTypesOf(options), termAt };
}
