import type { Creature, Stats } from '../data/creature.js';
import { hidden } from '../data/hidden.js';
import { builtIn, CreatureModifier, type ModifierContext } from './modifier.js';
import type { ModifierOptions } from './options.js';
import { statOf } from './stat-values.js';

/** Arithmetic on one stat, which a chain can run without making a creature for `modify`. */
export interface Effect {
  readonly stat: string;
  /** On a `declared` stat it does not round. */
  readonly change: (value: number, declared: boolean, base: Creature) => number;
}

export const EFFECT = Symbol.for('xp-chain.modifier.effect');

/** On the stats that `modify` gets: the names that the chain declares. */
export const DECLARED = Symbol.for('xp-chain.stats.declared');

/** A built-in modifier of one stat. */
export abstract class StatModifier extends CreatureModifier {
  constructor(type: string, id: string, label: string, options: ModifierOptions) {
    super(type, builtIn(options, { id, label, prototype: StatModifier.prototype }));
  }

  modify(creature: Creature, context?: ModifierContext): Stats {
    const { stat, change } = this[EFFECT]();
    const declared = hidden<ReadonlySet<string>>(creature.stats, DECLARED)?.has(stat) ?? false;
    const value = statOf(creature, creature.stats, stat, declared);
    return { [stat]: change(value, declared, context?.base ?? creature) };
  }

  /** @internal */
  abstract [EFFECT](): Effect;
}

export const signed = (amount: number): string => (amount < 0 ? `${amount}` : `+${amount}`);
