import { isRecord, show } from '../checks.js';
import { hidden, hide } from '../data/hidden.js';
import { BUFF, BUILT_IN_TYPES, type SavedModifier } from './format.js';
import { restoreBasics, standIn } from './lending.js';
import { extrasOf, isModifier, setExtras, usualOf } from './modifier.js';
import type { CreatureModifier, Usual } from './modifier.js';
import { checkBasics, checkExtras } from './options.js';
import type { Basics, ExtraOptions, ModifierOptions } from './options.js';
import { EFFECT, type Effect, type StatModifier } from './stat-modifier.js';

/** All that a chain knows about a modifier or a buff that time does not change. */
export type Held = HeldModifier | HeldBuff;

interface Stackable {
  readonly id: string;
  readonly label: string;
  readonly maxStacks: number | undefined;
  readonly extras: ExtraOptions | undefined;
  readonly slot?: string | undefined;
}

export interface HeldBuff extends Stackable {
  readonly modifier?: undefined;
  readonly usual?: undefined;
  readonly show: (turns: number | undefined) => CreatureModifier;
}

export interface HeldModifier extends Stackable {
  readonly modifier: CreatureModifier;
  /** Its options came from JSON, and may not be those that `modifier` was made with. */
  readonly loaded: boolean;
  /** Of a built-in modifier or its subclass. */
  readonly usual: Usual | undefined;
  /** Stands for `modify`, unless a game wrote that. */
  readonly effect: Effect | undefined;
}

/** One place in a chain. */
export interface Entry<Kind extends Held = Held> {
  readonly held: Kind;
  readonly turns: number | undefined;
}

export const isClass = (entry: Entry): entry is Entry<HeldModifier> =>
  entry.held.modifier !== undefined;

const ENTRY = Symbol.for('xp-chain.modifier.entry');

/** Of a built-in class itself: its fields are all there is to it. */
const isPlain = (modifier: CreatureModifier): boolean =>
  Object.hasOwn(Object.getPrototypeOf(modifier) as object, EFFECT);

export function entryOf(
  modifier: unknown,
  book?: { revive: (saved: SavedModifier) => Entry },
): Entry {
  if (isModifier(modifier)) {
    if (modifier.type !== BUFF) return hidden<Entry>(modifier, ENTRY) ?? newEntry(modifier);
    if (book) return book.revive(modifier.toJSON() as SavedModifier);
  }
  const mayBeBuff = typeof modifier === 'string' || (isRecord(modifier) && 'stats' in modifier);
  const hint = mayBeBuff ? ' For buffs, start from buildModifiers(rulebook).' : '';
  throw new TypeError(`A ModifierChain takes CreatureModifiers, not ${show(modifier)}.${hint}`);
}

/** A deep copy of a built-in modifier has lost what was hidden, but its fields can tell. */
function usualOfCopy(modifier: CreatureModifier): Usual | undefined {
  const make = isPlain(modifier) ? BUILT_IN_TYPES[modifier.type] : undefined;
  return make && usualOf(make(modifier as unknown as SavedModifier));
}

/** A modifier with its own options, or else with those that were saved. */
export function newEntry(
  given: CreatureModifier,
  saved?: Partial<Basics> & { readonly $options?: ExtraOptions },
): Entry {
  const modifier = hidden<Entry>(given, ENTRY)?.held.modifier ?? given;
  const own = checkBasics(modifier.type, modifier);
  if (!isPlain(modifier)) restoreBasics(modifier, own);
  const { id, label, turns, maxStacks } = saved
    ? checkBasics(modifier.type, { id: own.id, label: own.label, ...saved })
    : own;
  const extras = saved?.$options ? checkExtras(saved.$options) : extrasOf(modifier, saved ?? {});
  const usual = usualOf(modifier) ?? usualOfCopy(modifier);
  const isStock = usual?.prototype.modify === modifier.modify;
  const effect = isStock ? (modifier as Partial<StatModifier>)[EFFECT]?.() : undefined;
  const loaded = saved !== undefined;
  return { held: { modifier, id, label, maxStacks, extras, loaded, usual, effect }, turns };
}

export function basicsOf({ held: { id, label, maxStacks }, turns }: Entry): Basics {
  return { id, label, turns, maxStacks };
}

/** The modifier as `chain.modifiers` shows it: itself, or a stand-in once its options may differ. */
export function modifierOf(entry: Entry): CreatureModifier {
  const { held, turns } = entry;
  if (!held.modifier) return held.show(turns);
  const { modifier, loaded, extras } = held;
  if (!loaded && turns === modifier.turns) return modifier;
  const shown = (isPlain(modifier) ? plainCopy : standIn)(modifier, basicsOf(entry));
  hide(shown, ENTRY, entry);
  setExtras(shown, extras);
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
  if (isModifier(modifier) && modifier.type === BUFF) {
    const extras = checkExtras(modifier as ExtraOptions);
    return { ...checkBasics(BUFF, modifier), ...extras } as ModifierOptions;
  }
  const entry = entryOf(modifier);
  return { ...basicsOf(entry), ...entry.held.extras } as ModifierOptions;
}
