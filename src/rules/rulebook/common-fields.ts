import type { Fields } from './field.js';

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

/** One entry of `levels`. */
export const LEVEL_START = { kind: 'whole', min: 1 } as const;

/** A fact's exact value, or one end of its range. */
export const BOUND = { kind: 'whole', optional: true } as const;

export const LINK_FIELDS = {
  id: { kind: 'text', optional: true, description: 'Unique within its chain. Default: the type.' },
  label: { kind: 'text', optional: true, description: 'The name shown to players.' },
  enabled: { kind: 'boolean', default: true, description: 'false leaves the link out.' },
} as const satisfies Fields;
