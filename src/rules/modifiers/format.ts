import type { CreatureModifier } from './modifier.js';
import type { BasicOptions, ModifierOptions } from './options.js';
import type { StatRules } from './stat-rules.js';

/** The `type` of a buff, in `chain.modifiers` and in JSON. */
export const BUFF = '$buff';

/** A modifier as JSON: its type, its options, and its own fields. */
export interface SavedModifier extends BasicOptions {
  readonly type: string;
  /** In version 2. They stand apart because a modifier's own fields may have the same names. */
  readonly $options?: Omit<ModifierOptions, keyof BasicOptions>;
  readonly [field: string]: unknown;
}

/** A modifier chain as JSON, with the turns that each modifier has left. */
export interface SavedModifiers {
  /**
   * The lowest that can hold it: 2 has `stats` and `$options`. With buffs, fractional turns or `renew`
   * it is 3, and with a `source`, a `given` or ranks written in place 4. The type leaves those out, so
   * that a program which lists every version still compiles.
   */
  readonly version: 1 | 2;
  readonly stats?: StatRules;
  readonly modifiers: readonly SavedModifier[];
}

/** For each type, how to make its modifier from the saved fields. The options are restored for you. */
export type ModifierTypes = Readonly<Record<string, (saved: SavedModifier) => CreatureModifier>>;
