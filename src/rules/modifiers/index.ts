export { AddPercent } from './add-percent.js';
export { AddStat } from './add-stat.js';
// Many games have a `Buff` and a `Stat` of their own.
export type { Buff as BuffDefinition, Stat as StatDefinition } from './buffs/types.js';
export type { BuffOptions, StatExplanation, StatStep, StatStepResult } from './buffs/types.js';
export { CapStat } from './cap-stat.js';
export { ModifierChain } from './chain.js';
export { DoubleAttack, DoubleDefence } from './double.js';
export { optionsOf } from './entry.js';
export type { ModifierTypes, SavedModifier, SavedModifiers } from './format.js';
export { CreatureModifier, type ModifierContext } from './modifier.js';
export { NoBonuses } from './no-bonuses.js';
export type { AnyModifierOptions, ModifierOptions } from './options.js';
export { ScaleStat } from './scale-stat.js';
export type { StatRule } from './stat-rules.js';
export type { ModifierStep } from './walk.js';
