// What only our own Lab, command and arena need. The package does not publish it.
export * from './modifiers/internal.js';
export * from './analysis/internal.js';
export * from './diff/internal.js';
export { creatureOf, explainBuffExample } from './rulebook/using/buff-examples.js';
