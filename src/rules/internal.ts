// What only our own Lab, command and arena need. The package does not publish it.
export * from './modifiers/internal.js';
export * from './analysis/internal.js';
export * from './diff/internal.js';
export { creatureOf, explainBuffExample } from './rulebook/using/buff-examples.js';
export { FormulaError } from './formula/error.js';
export { parse, type Node } from './formula/parse.js';
export { tokenize, type Token } from './formula/tokens.js';
export { formatPath, type Path } from './rulebook/reading/faults.js';
export { unfence } from './rulebook/reading/unfence.js';
