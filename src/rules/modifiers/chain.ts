import { isRecord, list, nonBlank, onlyKeys, show, wholeNumber } from '../checks.js';
import type { Creature, Stats } from '../data/character.js';
import { hidden, hide } from '../data/hidden.js';
import { withChanges } from '../data/with-changes.js';
import { plainPlan, type BuffRules, type Notes, type Plan } from './buff-rules.js';
import type { BuffOptions, FullBuff, StatExplanation } from './buffs/definitions.js';
import { entryOf, modifierOf, type Entry, type Info } from './entry.js';
import type { ModifierTypes, SavedModifiers } from './format.js';
import { reviveModifiers, saveModifiers } from './json.js';
import { INSPECT, isModifier, type CreatureModifier } from './modifier.js';
import { sourceOf } from './options.js';
import { added, loaded, removed } from './stacks.js';
import { checkStats, type CheckedStats, type StatRules } from './stat-rules.js';
import { checkElapsed, turnsLeft } from './time.js';
import type { ModifierStep } from './walk.js';

type Addable = CreatureModifier | string | (FullBuff & { readonly id: string });

type Selector = string | { readonly tag: string } | { readonly slot: string };

/** Narrows what `without` takes off. */
export interface RemoveOptions {
  /** Only so many: those closest to running out. */
  readonly copies?: number | undefined;
  /** Only those from this source. */
  readonly source?: string | number | undefined;
}

/**
 * Modifiers and buffs in order, as an immutable value. Base stats are never written to, so a buff
 * ends by leaving the chain.
 */
export class ModifierChain {
  /** In order, each with the `turns` that it has left. */
  declare readonly modifiers: readonly CreatureModifier[];
  /** The declared stats. */
  declare readonly stats: StatRules;
  /** @internal Of a chain from `buildModifiers`. A function, which a deep copy shares. */
  declare readonly $book?: () => BuffRules;

  /**
   * Adds the modifiers one by one, as `with` does. A stat declared in `stats` may be fractional or
   * negative, and is rounded and limited only after the last modifier.
   */
  constructor(
    modifiers: readonly CreatureModifier[] = [],
    options: { readonly stats?: StatRules | undefined } = {},
  ) {
    const entries = Array.from(list("A ModifierChain's modifiers", modifiers), (one) =>
      entryOf(one),
    );
    onlyKeys("A ModifierChain's options", options, ['stats']);
    setUp(this, { stats: checkStats(options.stats ?? {}) }, added([], entries));
  }

  /** Checks and revives what `toJSON` gave. `types` revives a game's own modifiers. */
  static fromJSON(json: unknown, types: ModifierTypes = {}): ModifierChain {
    return loadChain(json, types);
  }

  /** A new creature of the same class, with every modifier applied. Give it the base each time. */
  handle<Modified extends Creature>(creature: Modified): Modified {
    const stats = workOut(stateOf(this), creature);
    return withChanges<Creature>(creature, { stats }) as Modified;
  }

  /**
   * The same creature as `handle`, with the stats before and after each modifier. A chain from
   * `buildModifiers` also gives the steps of each of the rulebook's `stats`.
   */
  explain<Modified extends Creature>(
    creature: Modified,
  ): {
    readonly creature: Modified;
    readonly steps: readonly ModifierStep[];
    readonly stats?: Readonly<Record<string, StatExplanation>>;
  } {
    const notes: Notes = { steps: [] };
    const stats = workOut(stateOf(this), creature, notes);
    return { creature: withChanges<Creature>(creature, { stats }) as Modified, ...notes };
  }

  /**
   * Adds a rulebook's buff by name, a buff written in place, or a modifier. It goes after all whose
   * `priority` is not higher or, at `maxStacks`, in place of the copy closest to running out.
   */
  with(modifier: Addable, options?: BuffOptions): ModifierChain;
  // Last, so that `Parameters<ModifierChain['with']>` still names a modifier.
  with(modifier: CreatureModifier): ModifierChain;
  with(modifier: Addable, options?: BuffOptions): ModifierChain {
    const { rules, entries } = stateOf(this);
    const buffRules = rules.buffRules?.();
    // In `modifiers.map(chain.with, chain)` the second argument is an index, which is no mistake.
    const isExtra = isModifier(modifier) && options !== undefined && typeof options !== 'number';
    if (isExtra || isModifier(options)) {
      throw new TypeError(
        'with() adds one modifier, and its options go to its constructor. For two, write .with(a).with(b).',
      );
    }
    const entry =
      buffRules && !isModifier(modifier)
        ? buffRules.entryOf(modifier, options)
        : entryOf(modifier, buffRules);
    return checkedChain(rules, added(entries, [entry]));
  }

  /** Removes all that have this id, tag, slot or source. One that has already run out is no error. */
  without(
    which: Selector | { readonly source: string | number },
    options?: RemoveOptions,
  ): ModifierChain;
  // Last, so that `Parameters<ModifierChain['without']>` is as it was.
  without(which: Selector): ModifierChain;
  without(which: unknown, options: RemoveOptions = {}): ModifierChain {
    const { rules, entries } = stateOf(this);
    // In `ids.map(chain.without, chain)` the second argument is an index, which is no mistake.
    const { copies, source } =
      typeof options === 'number' ? ({} as RemoveOptions) : checked(options);
    const tests = [matcherOf(which), ...(source === undefined ? [] : [matcherOf({ source })])];
    return chainOf(
      rules,
      removed(entries, (info) => tests.every((test) => test(info)), copies),
    );
  }

  /** Moves the modifier at index `from` so that it stands at index `to`, whatever its priority. */
  move(from: number, to: number): ModifierChain {
    const { rules, entries } = stateOf(this);
    const last = entries.length - 1;
    if (last < 0) throw new RangeError('An empty chain has no modifier to move.');
    const order = [...entries];
    const moved = order.splice(wholeNumber('from', from, 0, last), 1);
    order.splice(wholeNumber('to', to, 0, last), 0, ...moved);
    return chainOf(rules, order);
  }

  /**
   * The chain `elapsed` later, without what has run out. The unit is that of `turns`: turns, seconds
   * or any other. In a game of turns, call it after the creature has acted.
   */
  tick(elapsed = 1): ModifierChain {
    const { rules, entries, plan } = stateOf(this);
    checkElapsed(elapsed);
    const later: Entry[] = [];
    for (const entry of entries) {
      const turns = entry.turns && turnsLeft(entry.turns, elapsed);
      if (turns === undefined) later.push(entry);
      else if (turns > 0) later.push({ info: entry.info, turns });
    }
    return chainOf(rules, later, later.length === entries.length ? plan : undefined);
  }

  /** The modifiers that `tick(elapsed)` would remove. */
  expiring(elapsed = 1): CreatureModifier[] {
    checkElapsed(elapsed);
    return stateOf(this)
      .entries.filter(({ turns }) => turns && turnsLeft(turns, elapsed) <= 0)
      .map(modifierOf);
  }

  /** The chain as plain data, for `fromJSON` or `buildModifiers`. `JSON.stringify` calls it. */
  toJSON(): SavedModifiers {
    const { rules, entries } = stateOf(this);
    return saveModifiers(entries, rules.stats.rules, rules.buffRules?.());
  }

  /** @internal Node's `console.log` would show `modifiers` as `[Getter]`. */
  [INSPECT](): object {
    return { stats: this.stats, modifiers: this.modifiers };
  }
}

/** What a chain shares with all that are made from it. */
interface Rules {
  readonly stats: CheckedStats;
  readonly buffRules?: (() => BuffRules) | undefined;
}

interface State {
  readonly rules: Rules;
  readonly entries: readonly Entry[];
  plan: Plan | undefined;
  modifiers: readonly CreatureModifier[] | undefined;
}

const STATE = Symbol.for('xp-chain.modifier-chain.state');

function stateOf(chain: ModifierChain): State {
  const known = hidden<State>(chain, STATE);
  if (known) return known;
  // A deep copy, such as lodash's, has only what is in sight. That is enough to make the rest again.
  const { modifiers, stats, $book: buffRules } = chain;
  const entries = modifiers.map((modifier) => entryOf(modifier, buffRules?.()));
  const state = {
    rules: { stats: checkStats(stats), buffRules },
    entries,
    plan: undefined,
    modifiers,
  };
  hide(chain, STATE, state);
  return state;
}

// Made when first asked for, since `tick` must be quick. An own property, so that `toEqual` sees it.
const MODIFIERS = {
  get(this: ModifierChain): readonly CreatureModifier[] {
    const state = hidden(this, STATE) as State;
    return (state.modifiers ??= Object.freeze(state.entries.map(modifierOf)));
  },
  enumerable: true,
  configurable: true,
};

function setUp(
  chain: ModifierChain,
  rules: Rules,
  entries: readonly Entry[],
  plan?: Plan,
): ModifierChain {
  hide(chain, STATE, { rules, entries, plan, modifiers: undefined } satisfies State);
  const fields = chain as { stats: StatRules; $book?: () => BuffRules };
  fields.stats = rules.stats.rules;
  if (rules.buffRules) fields.$book = rules.buffRules;
  return Object.defineProperty(chain, 'modifiers', MODIFIERS);
}

function chainOf(rules: Rules, entries: readonly Entry[], plan?: Plan): ModifierChain {
  return setUp(Object.create(ModifierChain.prototype) as ModifierChain, rules, entries, plan);
}

/** A circle of stats is found where it is made, not at some later `handle`. */
function checkedChain(rules: Rules, entries: readonly Entry[]): ModifierChain {
  rules.buffRules?.().check(entries);
  return chainOf(rules, entries);
}

export function loadChain(
  json: unknown,
  types: ModifierTypes,
  buffRules?: () => BuffRules,
): ModifierChain {
  const { entries, stats } = reviveModifiers(json, types, buffRules?.());
  return checkedChain({ stats, buffRules }, loaded(entries));
}

/** For an actor, which keeps the entries itself so that time can pass in place. */
export const entriesOf = (chain: ModifierChain): readonly Entry[] => stateOf(chain).entries;

export function withEntries(chain: ModifierChain, entries: readonly Entry[]): ModifierChain {
  return chainOf(stateOf(chain).rules, entries);
}

/** As `toJSON`, but always of version 4, which alone lets a patch make a buff permanent. */
export function saveAsVersion4(chain: ModifierChain): SavedModifiers {
  const { rules, entries } = stateOf(chain);
  return saveModifiers(entries, rules.stats.rules, rules.buffRules?.(), true);
}

function workOut(state: State, creature: Creature, notes?: Notes): Stats {
  const { rules, entries } = state;
  if (!isRecord((creature as Creature | undefined)?.stats)) {
    const found = isRecord(creature) ? 'This one has no stats.' : `This is ${show(creature)}.`;
    throw new TypeError(`A ModifierChain needs a creature: { name, stats }. ${found}`);
  }
  state.plan ??= rules.buffRules?.().plan(entries) ?? plainPlan;
  return state.plan(entries, rules.stats, creature, notes);
}

function checked(options: RemoveOptions): RemoveOptions {
  onlyKeys('The second argument of without()', options, ['copies', 'source']);
  if (options.copies !== undefined) wholeNumber('copies', options.copies);
  return options;
}

function matcherOf(which: unknown): (info: Info) => boolean {
  const key = isRecord(which) && Object.keys(which).join();
  if (key === 'source') {
    const source = sourceOf((which as { source: unknown }).source);
    return (info) => info.source === source;
  }
  if (key === 'tag' || key === 'slot') {
    const name = nonBlank(`The ${key}`, (which as Record<string, unknown>)[key]);
    return (info) => (key === 'slot' ? info.slot === name : !!info.extras?.tags?.includes(name));
  }
  const id = nonBlank('Unless you give { tag }, { slot } or { source }, the id to remove', which);
  return (info) => info.id === id;
}
