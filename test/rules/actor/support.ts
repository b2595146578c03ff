import { loadRules } from '../../../src/rules/index.js';

export const reloaded = (value: object) => JSON.parse(JSON.stringify(value));

/** Rules with an attack, a health and these buffs. */
export const rulesWith = (buffs: object, rest: object = {}) =>
  loadRules({ version: 1, stats: { attack: {}, health: {} }, buffs, ...rest });

export const adding = (add: unknown, rest: object = {}) => ({
  stats: { attack: { add } },
  ...rest,
});
