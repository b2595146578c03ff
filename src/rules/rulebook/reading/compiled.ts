import type { CompiledScope } from '../../scope/scope.js';
import type { Problem } from '../error.js';
import type { AnyLink, FullRulebook } from '../rulebook.js';
import type { Fault } from './faults.js';
import type { PlacedFormula } from './value-reader.js';

/** A sound rulebook, with all that reading it has worked out. */
export interface CompiledRulebook {
  readonly rulebook: FullRulebook<AnyLink>;
  readonly scope: CompiledScope;
  /** Every formula in it: of links that are off too, and of values, the curve, stats and buffs. */
  readonly formulas: readonly PlacedFormula[];
  /** What reading alone found doubtful. `warningsOf` gives all the warnings. */
  readonly doubts: () => Fault[];
  /** With lines and columns, if it was read from text. */
  readonly locate: (faults: readonly Fault[]) => Problem[];
}
