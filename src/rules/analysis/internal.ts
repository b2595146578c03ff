export { auditNaming } from './audit/audit.js';
export { Budget, SECOND } from './budget.js';
export { asFraction } from './odds/exact.js';
export { payouts, type Payouts } from './odds/payouts.js';
export { holding } from './pace/holding.js';
export { levelBands, type Band, type BandedRow } from './pace/level-table.js';
