import { AddPercent } from './add-percent.js';
import { AddStat } from './add-stat.js';
import { CapStat } from './cap-stat.js';
import { DoubleAttack, DoubleDefence } from './double.js';
import type { CreatureModifier } from './modifier.js';
import { NoBonuses } from './no-bonuses.js';
import type { BasicOptions, ModifierOptions } from './options.js';
import { ScaleStat } from './scale-stat.js';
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
   * it is 3, which the type leaves out so that a program which lists every version still compiles.
   */
  readonly version: 1 | 2;
  readonly stats?: StatRules;
  readonly modifiers: readonly SavedModifier[];
}

/** For each type, how to make its modifier from the saved fields. The options are restored for you. */
export type ModifierTypes = Readonly<Record<string, (saved: SavedModifier) => CreatureModifier>>;

// The constructors check their arguments, so the casts let nothing wrong through.
export const BUILT_IN_TYPES: ModifierTypes = {
  'double-attack': () => new DoubleAttack(),
  'double-defence': () => new DoubleDefence(),
  'add-stat': ({ stat, amount }) => new AddStat(stat as string, amount as number),
  'add-percent': ({ stat, percent }) => new AddPercent(stat as string, percent as number),
  'scale-stat': ({ stat, percent }) => new ScaleStat(stat as string, percent as number),
  'cap-stat': ({ stat, max }) => new CapStat(stat as string, max as number),
  'no-bonuses': () => new NoBonuses(),
};
