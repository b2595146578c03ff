// The fields of a rulebook, as data: the reader, the JSON Schema and the Lab's forms follow them.
import { STACKINGS } from '../modifiers/options.js';
import { MAX_LEVEL } from '../progression/curve.js';
import type { Conditions } from '../xp/conditions.js';

/** One field of a link type. It is required unless it has a `default` or is `optional`. */
export type Field = {
  /** Shown by editors. */
  readonly description?: string;
  readonly optional?: boolean;
} & (
  | {
      /** A number, which must be whole unless it has `decimals`. */
      readonly kind: 'whole';
      readonly min?: number;
      readonly max?: number;
      readonly default?: number;
      /** It takes decimals too. */
      readonly decimals?: boolean;
      /** It takes a formula too, which with `'total'` may name the running total. */
      readonly formula?: 'amount' | 'total';
    }
  | { readonly kind: 'text'; readonly default?: string }
  | { readonly kind: 'boolean'; readonly default?: boolean }
  | { readonly kind: 'choice'; readonly of: readonly string[]; readonly default?: string }
  | { readonly kind: 'conditions'; readonly default?: Conditions; readonly formula?: true }
  | { readonly kind: 'chain'; readonly default?: undefined }
);

export type Fields = Readonly<Record<string, Field>>;

export type ScalarField = Exclude<Field, { kind: 'conditions' | 'chain' }>;

export const TEXT = { kind: 'text' } as const;
const OPTIONAL_TEXT = { ...TEXT, optional: true } as const;

export const NUMBER = { kind: 'whole', decimals: true } as const;

/** A number or a formula. */
export const AMOUNT = { ...NUMBER, formula: 'amount' } as const;

export const TOP_FIELDS = {
  $schema: { ...OPTIONAL_TEXT, description: 'Where editors find the JSON Schema.' },
  name: { ...OPTIONAL_TEXT, description: "The rulebook's title." },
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
  id: { ...OPTIONAL_TEXT, description: 'Unique within its chain. Default: the type.' },
  label: { ...OPTIONAL_TEXT, description: 'The name shown to players.' },
  enabled: { kind: 'boolean', default: true, description: 'false leaves the link out.' },
} as const satisfies Fields;

export const PERCENT = { ...AMOUNT, min: 0, optional: true } as const;

export const CHANCE = {
  ...PERCENT,
  max: 100,
  description: 'The percent of fights in which it applies.',
};

/** How often a typical fight has one choice. */
export const WEIGHT = { ...NUMBER, min: 0 } as const;

export const FACT_FIELDS = {
  kind: { kind: 'choice', of: ['whole', 'number', 'boolean', 'choice'] },
  label: { ...OPTIONAL_TEXT, description: 'The name shown to people.' },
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

export const STAT_FIELDS = {
  label: { ...OPTIONAL_TEXT, description: 'The name shown to players.' },
  decimals: {
    ...{ kind: 'whole', min: 0, max: 9, optional: true },
    description: 'The result is rounded down to this many places. Default: 0.',
  },
  min: { ...NUMBER, optional: true, description: 'The least that the result can be. Default: 0.' },
  max: { ...NUMBER, optional: true, description: 'The most that the result can be.' },
} as const satisfies Fields;

export const POOL_FIELDS = {
  sum: {
    ...OPTIONAL_TEXT,
    description: 'A pool: the step runs once, with the sum of its amounts.',
  },
  highest: {
    ...OPTIONAL_TEXT,
    description: 'A pool: the step runs once, with its highest amount.',
  },
  lowest: { ...OPTIONAL_TEXT, description: 'A pool: the step runs once, with its lowest amount.' },
  first: { ...OPTIONAL_TEXT, description: 'A pool: the step runs once, with its first amount.' },
  each: { ...OPTIONAL_TEXT, description: 'A pool: the step runs once for each of its amounts.' },
} as const satisfies Fields;

export const BUFF_FIELDS = {
  label: { ...OPTIONAL_TEXT, description: 'The name shown to players.' },
  slot: { ...OPTIONAL_TEXT, description: 'Putting it on takes off whatever has this slot.' },
  turns: {
    ...NUMBER,
    optional: true,
    description: "How long it lasts, in the game's own unit of time.",
  },
  maxStacks: { kind: 'whole', min: 1, optional: true, description: 'How many copies can be on.' },
  stacking: {
    ...{ kind: 'choice', of: STACKINGS, optional: true },
    description: 'How long the copies last when it is put on again.',
  },
} as const satisfies Fields;
