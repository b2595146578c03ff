export { diffRulebooks } from './diff.js';
export type { RulebookDiff } from './result.js';
