export { editsBetween } from './diff.js';
export { levelChanges } from './levels.js';
export type { LevelChange, RulebookEdit } from './result.js';
export { reviewMarkdown } from './review/markdown.js';
export { reviewOf } from './review/review.js';
export type { Review, Section } from './review/section.js';
