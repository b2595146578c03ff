import { MAX_LEVEL } from '../../progression/curve.js';
import type { Fields } from '../field.js';

export const TOP_FIELDS = {
  $schema: { kind: 'text', optional: true, description: 'Where editors find the JSON Schema.' },
  name: { kind: 'text', optional: true, description: "The rulebook's title." },
  mode: {
    kind: 'choice',
    of: ['first', 'stack'],
    default: 'first',
    description: '"first": the first award ends the chain. "stack": awards add up.',
  },
  chain: { kind: 'chain', description: 'The links, asked in order.' },
} as const satisfies Fields;

/** One entry of `levels`, or of a list of costs. */
export const LEVEL_START = { kind: 'whole', min: 1 } as const;

/** A fact's exact value, or one end of its range. */
export const BOUND = { kind: 'whole', optional: true } as const;

export const LINK_FIELDS = {
  id: { kind: 'text', optional: true, description: 'Unique within its chain. Default: the type.' },
  label: { kind: 'text', optional: true, description: 'The name shown to players.' },
  enabled: { kind: 'boolean', default: true, description: 'false leaves the link out.' },
} as const satisfies Fields;

export const PERCENT = {
  kind: 'whole',
  min: 0,
  decimals: true,
  formula: 'amount',
  optional: true,
} as const;

export const CHANCE = {
  ...PERCENT,
  max: 100,
  description: 'The percent of fights in which it applies.',
};

export const NUMBER = { kind: 'whole', decimals: true } as const;

export const VALUE = { ...NUMBER, formula: 'amount' } as const;

/** How often a typical fight has one choice. */
export const WEIGHT = { ...NUMBER, min: 0 } as const;

export const FACT_FIELDS = {
  kind: { kind: 'choice', of: ['whole', 'number', 'boolean', 'choice'] },
  label: { kind: 'text', optional: true, description: 'The name shown to people.' },
} as const satisfies Fields;

const CURVE = { kind: 'whole', min: 1, optional: true, formula: 'amount' } as const;

export const CURVE_FIELDS = {
  maxLevel: { kind: 'whole', min: 2, max: MAX_LEVEL, description: 'The last level.' },
  total: { ...CURVE, description: 'The XP at which a level begins, such as "level ^ 3".' },
  toNext: { ...CURVE, description: 'The XP from a level to the next, such as "100 * level".' },
} as const satisfies Fields;

export const EXAMPLE_FIELDS = {
  name: { kind: 'text', description: 'What the example shows.' },
  xp: { kind: 'whole', min: 0, description: 'All that the fight pays, the base XP included.' },
} as const satisfies Fields;

/** One of an example's `rolls`. */
export const FACE = { kind: 'whole', min: 1 } as const;
