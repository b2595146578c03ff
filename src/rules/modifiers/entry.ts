// A chain holds entries, not modifiers: the entry has the time left, so no modifier is ever written to.
import { isRecord, show } from '../checks.js';
import { hidden, hide } from '../data/hidden.js';
import { BUILT_IN_TYPES } from './built-in.js';
import { BUFF, type SavedModifier } from './format.js';
import { defaultsOf, extrasOf, isModifier, setExtras } from './modifier.js';
import type { CreatureModifier, Defaults } from './modifier.js';
import { checkBasics, checkExtras } from './options.js';
import type { Basics, ExtraOptions, ModifierOptions } from './options.js';
import { restoreBasics, standIn } from './overrides.js';
import { EFFECT, type Effect, type StatModifier } from './stat-modifier.js';

/** All that a chain knows about a modifier or a buff that time does not change. */
export type Info = ClassInfo | BuffInfo;

interface Stackable {
  readonly id: string;
  readonly label: string;
  readonly maxStacks: number | undefined;
  readonly extras: ExtraOptions | undefined;
  readonly slot?: string | undefined;
  readonly source?: string | undefined;
}

export interface BuffInfo extends Stackable {
  readonly modifier?: undefined;
  readonly defaults?: undefined;
  /** Its turns were given to `with`, and so are not the file's to change. */
  readonly hasOwnTurns: boolean;
  /** It uses what version 3 of modifier JSON cannot hold. */
  readonly needsVersion4: boolean;
  readonly show: (turns: number | undefined) => CreatureModifier;
}

export interface ClassInfo extends Stackable {
  readonly modifier: CreatureModifier;
  /** Its options came from JSON, and may not be those that `modifier` was made with. */
  readonly loaded: boolean;
  /** Of a built-in modifier or its subclass. */
  readonly defaults: Defaults | undefined;
  /** Stands for `modify`, unless a game wrote that. */
  readonly effect: Effect | undefined;
}

/** One place in a chain. */
export interface Entry<Kind extends Info = Info> {
  readonly info: Kind;
  readonly turns: number | undefined;
}

export const isClass = (entry: Entry): entry is Entry<ClassInfo> =>
  entry.info.modifier !== undefined;

/** On a modifier from `chain.modifiers`: its entry. The key changes whenever an entry's shape does. */
const ENTRY = Symbol.for('xp-chain.modifier.entry.2');

/** Of a built-in class itself: its fields are all there is to it. */
const isPlain = (modifier: CreatureModifier): boolean =>
  Object.hasOwn(Object.getPrototypeOf(modifier) as object, EFFECT);

export function entryOf(
  modifier: unknown,
  buffRules?: { revive: (saved: SavedModifier) => Entry },
): Entry {
  if (isModifier(modifier)) {
    if (modifier.type !== BUFF) return hidden<Entry>(modifier, ENTRY) ?? newEntry(modifier);
    if (buffRules) return buffRules.revive(modifier.toJSON() as SavedModifier);
  }
  const mayBeBuff = typeof modifier === 'string' || (isRecord(modifier) && 'stats' in modifier);
  const hint = mayBeBuff ? ' For buffs, start from buildModifiers(rulebook).' : '';
  throw new TypeError(`A ModifierChain takes CreatureModifiers, not ${show(modifier)}.${hint}`);
}

/** A deep copy of a built-in modifier has lost what was hidden, but its fields can tell. */
function defaultsOfCopy(modifier: CreatureModifier): Defaults | undefined {
  const make = isPlain(modifier) ? BUILT_IN_TYPES[modifier.type] : undefined;
  return make && defaultsOf(make(modifier as unknown as SavedModifier));
}

/** A modifier with its own options, or else with those that were saved. */
export function newEntry(
  given: CreatureModifier,
  saved?: Partial<Basics> & { readonly $options?: ExtraOptions },
): Entry {
  const modifier = hidden<Entry>(given, ENTRY)?.info.modifier ?? given;
  const own = checkBasics(modifier.type, modifier);
  if (!isPlain(modifier)) restoreBasics(modifier, own);
  const { id, label, turns, maxStacks } = saved
    ? checkBasics(modifier.type, { id: own.id, label: own.label, ...saved })
    : own;
  const extras = saved?.$options ? checkExtras(saved.$options) : extrasOf(modifier, saved ?? {});
  const defaults = defaultsOf(modifier) ?? defaultsOfCopy(modifier);
  const isStock = defaults?.prototype.modify === modifier.modify;
  const effect = isStock ? (modifier as Partial<StatModifier>)[EFFECT]?.() : undefined;
  const loaded = saved !== undefined;
  return { info: { modifier, id, label, maxStacks, extras, loaded, defaults, effect }, turns };
}

export function basicsOf({ info: { id, label, maxStacks }, turns }: Entry): Basics {
  return { id, label, turns, maxStacks };
}

/** The modifier as `chain.modifiers` shows it: itself, or a stand-in once its options may differ. */
export function modifierOf(entry: Entry): CreatureModifier {
  const { info, turns } = entry;
  if (!info.modifier) return info.show(turns);
  const { modifier, loaded, extras } = info;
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
  return { ...basicsOf(entry), ...entry.info.extras } as ModifierOptions;
}
