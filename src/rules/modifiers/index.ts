export { AddStat } from './add-stat.js';
export { CapStat } from './cap-stat.js';
export { ModifierChain, type ModifierStep } from './chain.js';
export { DoubleAttack, DoubleDefence } from './double.js';
export { CreatureModifier, type ModifierOptions, type SavedModifier } from './modifier.js';
export { NoBonuses } from './no-bonuses.js';
export type { ModifierTypes, SavedModifiers } from './revive.js';
export { ScaleStat } from './scale-stat.js';
