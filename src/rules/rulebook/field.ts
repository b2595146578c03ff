import type { Conditions } from '../xp/conditions.js';

/** One field of a link type. It is required unless it has a `default` or is `optional`. */
export type Field = {
  /** Shown by editors. */
  readonly description?: string;
  readonly optional?: boolean;
} & (
  | {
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
