import { list, nonBlank, show, wholeNumber } from '../checks.js';
import { applyModifier } from './apply.js';
import { withOptions } from './copy.js';
import type { Creature, Stats } from '../data/creature.js';
import { CreatureModifier } from './modifier.js';
import {
  checkRevivable,
  reviveModifiers,
  type ModifierTypes,
  type SavedModifiers,
} from './revive.js';
import { limitStacks } from './stacks.js';

/** What one modifier did to a creature's stats. */
export interface ModifierStep {
  readonly id: string;
  readonly label: string;
  /** `'stopped'` for the curse that ended the chain, and `'skipped'` for those after it. */
  readonly outcome: 'applied' | 'stopped' | 'skipped';
  readonly before: Stats;
  readonly after: Stats;
}

/**
 * Modifiers in order, as an immutable value. Each works on the result of the one before. Base stats
 * are never written to, so a buff ends by leaving the chain.
 */
export class ModifierChain {
  readonly modifiers: readonly CreatureModifier[];

  constructor(modifiers: readonly CreatureModifier[] = []) {
    for (const modifier of list<unknown>("A ModifierChain's modifiers", modifiers)) {
      if (!(modifier instanceof CreatureModifier)) {
        throw new TypeError(`A ModifierChain takes CreatureModifiers, not ${show(modifier)}.`);
      }
    }
    this.modifiers = Object.freeze(limitStacks(modifiers));
  }

  /** Checks and revives what `toJSON` gave. `types` revives a game's own modifiers. */
  static fromJSON(json: unknown, types: ModifierTypes = {}): ModifierChain {
    return new ModifierChain(reviveModifiers(json, types));
  }

  /** A new creature with every modifier applied. Give it the base creature each time. */
  handle<Modified extends Creature>(creature: Modified): Modified {
    return this.explain(creature).creature;
  }

  /** The same creature as `handle`, with the stats before and after each modifier. */
  explain<Modified extends Creature>(
    creature: Modified,
  ): { readonly creature: Modified; readonly steps: readonly ModifierStep[] } {
    let stats: Stats = { ...creature.stats };
    let stopped = false;
    const steps = this.modifiers.map((modifier): ModifierStep => {
      const step = { id: modifier.id, label: modifier.label, before: stats, after: stats };
      if (stopped) return { ...step, outcome: 'skipped' };
      const result = applyModifier(modifier, { ...creature, stats: { ...stats } });
      if (result === 'stop') stopped = true;
      else stats = result;
      return { ...step, after: stats, outcome: stopped ? 'stopped' : 'applied' };
    });
    return { creature: { ...creature, stats }, steps };
  }

  /** Adds a modifier at the end or, at `maxStacks`, in place of the copy closest to running out. */
  with(modifier: CreatureModifier): ModifierChain {
    return new ModifierChain([...this.modifiers, modifier]);
  }

  /** Removes every copy with this id. One that has already run out is no error. */
  without(id: string): ModifierChain {
    nonBlank('The id to remove', id);
    return new ModifierChain(this.modifiers.filter((modifier) => modifier.id !== id));
  }

  /** Moves the modifier at index `from` so that it stands at index `to`. */
  move(from: number, to: number): ModifierChain {
    const modifiers = [...this.modifiers];
    const last = modifiers.length - 1;
    if (last < 0) throw new RangeError('An empty chain has no modifier to move.');
    const moved = modifiers.splice(wholeNumber('from', from, 0, last), 1);
    modifiers.splice(wholeNumber('to', to, 0, last), 0, ...moved);
    return new ModifierChain(modifiers);
  }

  /** The chain one turn later, without what has run out. Call it after the creature has acted. */
  tick(): ModifierChain {
    return new ModifierChain(
      this.modifiers.flatMap((modifier) => {
        const { turns } = modifier;
        if (turns === undefined) return modifier;
        return turns > 1 ? withOptions(modifier, { ...modifier, turns: turns - 1 }) : [];
      }),
    );
  }

  /** The chain as plain data, for `ModifierChain.fromJSON`. `JSON.stringify` calls it. */
  toJSON(): SavedModifiers {
    const modifiers = this.modifiers.map((modifier) => {
      checkRevivable(modifier);
      const { type, id, label, turns, maxStacks } = modifier;
      const fields = Object.entries({ ...modifier.toJSON(), id, label, turns, maxStacks });
      return { type, ...Object.fromEntries(fields.filter(([, value]) => value !== undefined)) };
    });
    return { version: 1, modifiers };
  }
}
