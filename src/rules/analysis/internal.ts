export { auditNaming } from './audit/audit.js';
export { holding } from './pace/holding.js';
export { levelBands, type Band, type BandedRow } from './pace/level-table.js';
