import { show } from '../checks.js';
import { hidden, hide } from '../data/hidden.js';
import { restoreBasics, standIn } from './lending.js';
import { extrasOf, isModifier, usualOf, type CreatureModifier, type Usual } from './modifier.js';
import { checkBasics, checkExtras } from './options.js';
import type { Basics, ExtraOptions, ModifierOptions } from './options.js';
import { EFFECT, type Effect, type StatModifier } from './stat-modifier.js';

/** All that a chain knows about a modifier that time does not change. */
export interface Buff {
  readonly modifier: CreatureModifier;
  readonly id: string;
  readonly label: string;
  readonly maxStacks: number | undefined;
  readonly extras: ExtraOptions | undefined;
  /** Its options came from JSON, and may not be those that `modifier` was made with. */
  readonly loaded: boolean;
  /** Of a built-in modifier or its subclass. */
  readonly usual: Usual | undefined;
  /** Stands for `modify`, unless a game wrote that. */
  readonly effect: Effect | undefined;
}

/** One place in a chain. */
export interface Entry {
  readonly buff: Buff;
  readonly turns: number | undefined;
}

const ENTRY = Symbol.for('xp-chain.modifier.entry');

/** Of a built-in class itself: its fields are all there is to it. */
const isPlain = (modifier: CreatureModifier): boolean =>
  Object.hasOwn(Object.getPrototypeOf(modifier) as object, EFFECT);

export function entryOf(modifier: unknown): Entry {
  if (!isModifier(modifier)) {
    throw new TypeError(`A ModifierChain takes CreatureModifiers, not ${show(modifier)}.`);
  }
  return hidden<Entry>(modifier, ENTRY) ?? newEntry(modifier);
}

/** A modifier with its own options, or else with those that were saved. */
export function newEntry(
  given: CreatureModifier,
  saved?: Partial<Basics> & { readonly $options?: ExtraOptions },
): Entry {
  const modifier = hidden<Entry>(given, ENTRY)?.buff.modifier ?? given;
  const own = checkBasics(modifier.type, modifier);
  if (!isPlain(modifier)) restoreBasics(modifier, own);
  const { id, label, turns, maxStacks } = saved
    ? checkBasics(modifier.type, { id: own.id, label: own.label, ...saved })
    : own;
  const extras = saved?.$options ? checkExtras(saved.$options) : extrasOf(modifier, saved ?? {});
  const usual = usualOf(modifier);
  const isStock = usual?.prototype.modify === modifier.modify;
  const effect = isStock ? (modifier as Partial<StatModifier>)[EFFECT]?.() : undefined;
  const loaded = saved !== undefined;
  return { buff: { modifier, id, label, maxStacks, extras, loaded, usual, effect }, turns };
}

export function basicsOf({ buff: { id, label, maxStacks }, turns }: Entry): Basics {
  return { id, label, turns, maxStacks };
}

/** The modifier as `chain.modifiers` shows it: itself, or a stand-in once its options may differ. */
export function modifierOf(entry: Entry): CreatureModifier {
  const { modifier, loaded } = entry.buff;
  if (!loaded && entry.turns === modifier.turns) return modifier;
  const shown = (isPlain(modifier) ? plainCopy : standIn)(modifier, basicsOf(entry));
  hide(shown, ENTRY, entry);
  return shown;
}

function plainCopy(modifier: CreatureModifier, basics: Basics): CreatureModifier {
  const empty = Object.create(Object.getPrototypeOf(modifier) as object) as object;
  return Object.assign(empty, modifier, basics);
}

/**
 * All the options of a modifier, `tags`, `priority`, `exclusive` and `stacking` among them. For one
 * from `chain.modifiers`, `turns` is what it has left.
 */
export function optionsOf(modifier: CreatureModifier): ModifierOptions {
  const entry = entryOf(modifier);
  return { ...basicsOf(entry), ...entry.buff.extras };
}
