// What only our own Lab, command and arena need. The package does not publish it.
export * from './modifiers/internal.js';
export * from './analysis/internal.js';
export * from './diff/internal.js';
export { creatureOf, explainBuffExample, runExamples } from './rulebook/using/examples.js';

export { formatPath, type Diagnostic, type Path } from './diagnostic.js';
export { ENEMY_FACTS } from './data/fight.js';

export { FormulaError } from './formula/error.js';
export { canonical } from './formula/inspect.js';
export { parse, type Node } from './formula/parse.js';
export { numberOf } from './formula/real.js';
export { termsOf, type Formula, type Term } from './formula/term.js';
export { turningPoints } from './formula/turning-points.js';
export { scan, tokenize, type Token } from './formula/tokens.js';

export { DECLARE_IT } from './scope/situation.js';
export { missingFact } from './scope/own-facts.js';

export { readsAny, rollsDice } from './xp/traits.js';
export { exactStep } from './xp/exact-step.js';
export { failedHandler } from './xp/verdict.js';
export { showTotal } from './xp/whole-xp.js';

export { describeProblem, diagnosticsOf, errorOf, problemOf } from './rulebook/error.js';
export { compileRulebook, readRulebook, type CompiledRulebook } from './rulebook/reading/read.js';
export { encodingOf, unfence } from './rulebook/reading/decode.js';
export type { FullLink, FullRulebook, Weights } from './rulebook/rulebook.js';
export { chainOf } from './rulebook/using/build.js';
export { formatChecked } from './rulebook/using/format.js';
export { warningsOf } from './rulebook/using/warnings.js';
