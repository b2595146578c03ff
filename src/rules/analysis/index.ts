export { audit, type Finding } from './audit/audit.js';
export { AnalysisError } from '../budget.js';
export { toDecimal } from './odds/exact.js';
export { levelTable, type LevelRow } from './pace/level-table.js';
export { odds, type LinkOdds, type Odds } from './odds/odds.js';
export { bestOrder, compareOrders, type RankedOrder } from './odds/orders.js';
export { pace, type LevelPace } from './pace/pace.js';
