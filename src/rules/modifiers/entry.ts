import { show } from '../checks.js';
import { hidden, hide } from '../data/hidden.js';
import { restoreBasics, standIn } from './lending.js';
import { extrasOf, isModifier, usualOf, type CreatureModifier, type Usual } from './modifier.js';
import { BASIC_OPTIONS, checkBasics } from './options.js';
import type { Basics, ExtraOptions, ModifierOptions } from './options.js';
import { EFFECT, type Effect, type StatModifier } from './stat-modifier.js';

/** All that a chain knows about a modifier that time does not change. */
export interface Buff {
  readonly modifier: CreatureModifier;
  readonly id: string;
  readonly label: string;
  readonly maxStacks: number | undefined;
  readonly extras: ExtraOptions;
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

export function entryOf(modifier: unknown): Entry {
  if (!isModifier(modifier)) {
    throw new TypeError(`A ModifierChain takes CreatureModifiers, not ${show(modifier)}.`);
  }
  const known = hidden<Entry>(modifier, ENTRY);
  if (known) return known;
  const { turns, ...basics } = checkBasics(modifier.type, modifier);
  restoreBasics(modifier, { ...basics, turns });
  const usual = usualOf(modifier);
  const effect =
    usual?.prototype.modify === modifier.modify
      ? (modifier as Partial<StatModifier>)[EFFECT]?.()
      : undefined;
  return entryWith({ modifier, extras: extrasOf(modifier), usual, effect }, { ...basics, turns });
}

export function entryWith(
  { modifier, extras, usual, effect }: Omit<Buff, keyof Basics>,
  { id, label, turns, maxStacks }: Basics,
): Entry {
  return { buff: { modifier, id, label, maxStacks, extras, usual, effect }, turns };
}

export function basicsOf({ buff: { id, label, maxStacks }, turns }: Entry): Basics {
  return { id, label, turns, maxStacks };
}

/** The modifier as `chain.modifiers` shows it: itself, or a stand-in once its options differ. */
export function modifierOf(entry: Entry): CreatureModifier {
  const { modifier, extras } = entry.buff;
  const basics = basicsOf(entry);
  const same = BASIC_OPTIONS.every((name) => basics[name] === modifier[name]);
  if (same && JSON.stringify(extras) === JSON.stringify(extrasOf(modifier))) return modifier;
  const shown = standIn(modifier, basics);
  hide(shown, ENTRY, entry);
  return shown;
}

/**
 * All the options of a modifier, `tags`, `priority`, `exclusive` and `stacking` among them. For one
 * from `chain.modifiers`, `turns` is what it has left.
 */
export function optionsOf(modifier: CreatureModifier): ModifierOptions {
  const entry = entryOf(modifier);
  return { ...basicsOf(entry), ...entry.buff.extras };
}
