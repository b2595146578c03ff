export { audit, type Finding } from './audit/audit.js';
export { AnalysisError } from './error.js';
export { toDecimal } from './odds/exact.js';
export type { LevelPace } from './pace/level-pace.js';
export { odds, type LinkOdds, type Odds } from './odds/odds.js';
export { bestOrder, compareOrders, type RankedOrder } from './odds/orders.js';
export { pace } from './pace/pace.js';
