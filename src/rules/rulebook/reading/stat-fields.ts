import { STACKINGS } from '../../modifiers/options.js';
import type { Fields } from '../field.js';

const NUMBER = { kind: 'whole', decimals: true, optional: true } as const;
const TEXT = { kind: 'text', optional: true } as const;

/** A number or a formula. */
export const AMOUNT = { kind: 'whole', decimals: true, formula: 'amount' } as const;

export const STAT_FIELDS = {
  decimals: {
    ...{ kind: 'whole', min: 0, max: 9, optional: true },
    description: 'The result is rounded down to this many places. Default: 0.',
  },
  min: { ...NUMBER, description: 'The least that the result can be. Default: 0.' },
  max: { ...NUMBER, description: 'The most that the result can be.' },
} as const satisfies Fields;

export const POOL_FIELDS = {
  sum: { ...TEXT, description: 'A pool: the step runs once, with the sum of its amounts.' },
  highest: { ...TEXT, description: 'A pool: the step runs once, with its highest amount.' },
  lowest: { ...TEXT, description: 'A pool: the step runs once, with its lowest amount.' },
  first: { ...TEXT, description: 'A pool: the step runs once, with its first amount.' },
  each: { ...TEXT, description: 'A pool: the step runs once for each of its amounts.' },
} as const satisfies Fields;

export const BUFF_FIELDS = {
  label: { ...TEXT, description: 'The name shown to players.' },
  slot: { ...TEXT, description: 'Putting it on takes off whatever has this slot.' },
  turns: { ...NUMBER, description: "How long it lasts, in the game's own unit of time." },
  maxStacks: { kind: 'whole', min: 1, optional: true, description: 'How many copies can be on.' },
  stacking: {
    ...{ kind: 'choice', of: STACKINGS, optional: true },
    description: 'How long the copies last when it is put on again.',
  },
} as const satisfies Fields;

export const STAT_LIMITS = { steps: 50, buffs: 2000, worn: 200 };
