import { isRecord, list, nonBlank, onlyKeys, wholeNumber } from '../checks.js';
import type { Creature } from '../data/creature.js';
import { hidden, hide } from '../data/hidden.js';
import { withChanges } from '../data/with-changes.js';
import { entryOf, modifierOf, type Entry } from './entry.js';
import type { ModifierTypes, SavedModifiers } from './format.js';
import { INSPECT, type CreatureModifier } from './modifier.js';
import { reviveModifiers } from './revive.js';
import { saveModifiers } from './save.js';
import { added, loaded } from './stacks.js';
import { declare, type Declared, type StatRules } from './stat-rules.js';
import { walk, type ModifierStep } from './walk.js';

/**
 * Modifiers in order, as an immutable value. Each works on the result of the one before. Base stats
 * are never written to, so a buff ends by leaving the chain.
 */
export class ModifierChain {
  /** In order, each with the `turns` that it has left. */
  declare readonly modifiers: readonly CreatureModifier[];
  /** The declared stats. */
  declare readonly stats: StatRules;

  /**
   * Adds the modifiers one by one, as `with` does. A stat declared in `stats` may be fractional or
   * negative, and is rounded and limited only after the last modifier.
   */
  constructor(
    modifiers: readonly CreatureModifier[] = [],
    options: { readonly stats?: StatRules | undefined } = {},
  ) {
    const entries = Array.from(list("A ModifierChain's modifiers", modifiers), entryOf);
    onlyKeys("A ModifierChain's options", options, ['stats']);
    setUp(this, added([], entries), declare(options.stats ?? {}));
  }

  /** Checks and revives what `toJSON` gave. `types` revives a game's own modifiers. */
  static fromJSON(json: unknown, types: ModifierTypes = {}): ModifierChain {
    const { entries, declared } = reviveModifiers(json, types);
    return chainOf(loaded(entries), declared);
  }

  /** A new creature of the same class, with every modifier applied. Give it the base each time. */
  handle<Modified extends Creature>(creature: Modified): Modified {
    const { entries, declared } = stateOf(this);
    return withChanges<Creature>(creature, {
      stats: walk(entries, declared, creature),
    }) as Modified;
  }

  /** The same creature as `handle`, with the stats before and after each modifier. */
  explain<Modified extends Creature>(
    creature: Modified,
  ): { readonly creature: Modified; readonly steps: readonly ModifierStep[] } {
    const { entries, declared } = stateOf(this);
    const steps: ModifierStep[] = [];
    const stats = walk(entries, declared, creature, steps);
    return { creature: withChanges<Creature>(creature, { stats }) as Modified, steps };
  }

  /**
   * Adds a modifier after all whose `priority` is not higher or, at `maxStacks`, in place of the copy
   * closest to running out.
   */
  with(modifier: CreatureModifier): ModifierChain {
    const { entries, declared } = stateOf(this);
    return chainOf(added(entries, [entryOf(modifier)]), declared);
  }

  /** Removes every modifier with this id, or this tag. One that has already run out is no error. */
  without(which: string | { readonly tag: string }): ModifierChain {
    const { entries, declared } = stateOf(this);
    const byTag = isRecord(which) && Object.keys(which).join() === 'tag';
    const name = byTag
      ? nonBlank('The tag', which.tag)
      : nonBlank('Unless you give { tag }, the id to remove', which);
    const kept = entries.filter(({ buff }) =>
      byTag ? !buff.extras?.tags?.includes(name) : buff.id !== name,
    );
    return chainOf(kept, declared);
  }

  /** Moves the modifier at index `from` so that it stands at index `to`, whatever its priority. */
  move(from: number, to: number): ModifierChain {
    const { entries, declared } = stateOf(this);
    const last = entries.length - 1;
    if (last < 0) throw new RangeError('An empty chain has no modifier to move.');
    const order = [...entries];
    const moved = order.splice(wholeNumber('from', from, 0, last), 1);
    order.splice(wholeNumber('to', to, 0, last), 0, ...moved);
    return chainOf(order, declared);
  }

  /** The chain one turn later, without what has run out. Call it after the creature has acted. */
  tick(): ModifierChain {
    const { entries, declared } = stateOf(this);
    const later: Entry[] = [];
    for (const entry of entries) {
      if (entry.turns === undefined) later.push(entry);
      else if (entry.turns > 1) later.push({ buff: entry.buff, turns: entry.turns - 1 });
    }
    return chainOf(later, declared);
  }

  /** The chain as plain data, for `ModifierChain.fromJSON`. `JSON.stringify` calls it. */
  toJSON(): SavedModifiers {
    const { entries, declared } = stateOf(this);
    return saveModifiers(entries, declared);
  }

  /** @internal Node's `console.log` would show `modifiers` as `[Getter]`. */
  [INSPECT](): object {
    return { ...this };
  }
}

interface State {
  readonly entries: readonly Entry[];
  readonly declared: Declared;
  modifiers?: readonly CreatureModifier[];
}

const STATE = Symbol.for('xp-chain.modifier-chain.state');
const stateOf = (chain: ModifierChain): State => hidden(chain, STATE) as State;

// Made when first asked for, since `tick` must be quick. An own property, so that `toEqual` sees it.
const MODIFIERS = {
  get(this: ModifierChain): readonly CreatureModifier[] {
    const state = stateOf(this);
    return (state.modifiers ??= Object.freeze(state.entries.map(modifierOf)));
  },
  enumerable: true,
  configurable: true,
};

function setUp(chain: ModifierChain, entries: readonly Entry[], declared: Declared): ModifierChain {
  hide(chain, STATE, { entries, declared, modifiers: undefined } satisfies State);
  (chain as { stats: StatRules }).stats = declared.rules;
  return Object.defineProperty(chain, 'modifiers', MODIFIERS);
}

function chainOf(entries: readonly Entry[], declared: Declared): ModifierChain {
  return setUp(Object.create(ModifierChain.prototype) as ModifierChain, entries, declared);
}
