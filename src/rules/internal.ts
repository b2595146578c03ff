// What only our own Lab, command and arena need. The package does not publish it.
export { ENEMY_FACTS } from './data/fight.js';
export { formatPath, type Diagnostic, type Path } from './diagnostic.js';

export { canonical, everyTerm, thresholdsOf } from './formula/inspect.js';
export { parse, type Node } from './formula/parse.js';
export { add, divide, multiply, numberOf, subtract, type Real } from './formula/real.js';
export { isOperator, termsOf, type Formula, type Term } from './formula/term.js';
export { scan, tokenize } from './formula/tokens.js';

export { missingFact } from './scope/own-facts.js';
export { DECLARE_IT } from './scope/situation.js';

export { exactStep } from './xp/explain.js';
export { showTotal } from './xp/total.js';
export { readsAny, rollsDice } from './xp/traits.js';
export { failedHandler } from './xp/verdict.js';

export { isBuff } from './modifiers/buffs/buff.js';
export { DEFAULT_STEPS, poolOf, poolsOf, ranksOf } from './modifiers/buffs/definitions.js';
export type { Amount, Buff, Combine, FullBuff, Stat } from './modifiers/buffs/definitions.js';

export { describeProblem, diagnosticsOf, errorOf, problemOf } from './rulebook/error.js';
export { encodingOf, unfence } from './rulebook/reading/decode.js';
export { compileRulebook, readRulebook, type CompiledRulebook } from './rulebook/reading/read.js';
export type { FullLink, FullRulebook, Weights } from './rulebook/rulebook.js';
export { chainOf } from './rulebook/using/build.js';
export { creatureOf, explainBuffExample, runExamples } from './rulebook/using/examples.js';
export { formatChecked } from './rulebook/using/format.js';
export { withFactsHeld } from './rulebook/using/typical-fight.js';
export { warningsOf } from './rulebook/using/warnings.js';

export { namesOfRulebook } from './actor/names.js';

export { auditNaming } from './analysis/audit/audit.js';
export type { Histogram } from './analysis/pace/histogram.js';
export { sampleLevels, type SamplingOptions } from './analysis/pace/level-table.js';

export { diffInTwoSteps, editsBetween } from './diff/diff.js';
export { levelChanges } from './diff/levels/level-changes.js';
export { hasFights, type RulebookEdit } from './diff/result.js';
export { reviewMarkdown } from './diff/review/markdown.js';
export { reviewOf } from './diff/review/review.js';
export type { Review, Section } from './diff/review/section.js';
export { messageOf } from './checks.js';
export { namesIn as namesReadBy } from './formula/inspect.js';
export { LIMITS } from './rulebook/rulebook.js';
