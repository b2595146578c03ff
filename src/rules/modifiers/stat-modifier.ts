import type { Creature, Stats } from '../data/character.js';
import { hidden } from '../data/hidden.js';
import { builtIn, CreatureModifier, type ModifierContext } from './modifier.js';
import type { AnyModifierOptions } from './options.js';
import { statOf } from './stat-rules.js';

/** Arithmetic on one stat, which a chain can run without making a creature for `modify`. */
export interface Effect {
  readonly stat: string;
  /** It does not round a stat that has a rule of its own. */
  readonly change: (value: number, hasRule: boolean, base: Creature) => number;
}

export const EFFECT = Symbol.for('xp-chain.modifier.effect');

/** On the stats that `modify` gets: the names that the chain declares. */
export const RULED_STATS = Symbol.for('xp-chain.stats.declared');

/** A built-in modifier of one stat. */
export abstract class StatModifier extends CreatureModifier {
  constructor(type: string, id: string, label: string, options: AnyModifierOptions) {
    super(type, builtIn(options, { id, label, prototype: StatModifier.prototype }));
  }

  modify(creature: Creature, context?: ModifierContext): Stats {
    const { stat, change } = this[EFFECT]();
    const hasRule = hidden<ReadonlySet<string>>(creature.stats, RULED_STATS)?.has(stat) ?? false;
    const value = statOf(creature, creature.stats, stat, hasRule);
    return { [stat]: change(value, hasRule, context?.base ?? creature) };
  }

  /** @internal */
  abstract [EFFECT](): Effect;
}
