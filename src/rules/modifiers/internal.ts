export { isBuff, type ShownBuff } from './buffs/shown.js';
export { DEFAULT_STEPS, poolOf, poolsOf } from './buffs/steps.js';
export { COMBINES, type Combine, type PoolAmount } from './buffs/types.js';
