export { isBuff, type ShownBuff } from './buffs/shown.js';
export { DEFAULT_STEPS, poolOf, poolsOf } from './buffs/steps.js';
export { COMBINES, type Buff, type Combine, type PoolAmount, type Stat } from './buffs/types.js';
