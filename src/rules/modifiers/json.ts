// Writes and reads modifier JSON, whose shape is in format.ts.
import { isRecord, messageOf, onlyKeys, record, show, storedVersion } from '../checks.js';
import type { BuffRules } from './buff-rules.js';
import { BUILT_IN_TYPES } from './built-in.js';
import { basicsOf, isClass, modifierOf, newEntry } from './entry.js';
import type { BuffInfo, ClassInfo, Entry } from './entry.js';
import { BUFF, type ModifierTypes, type SavedModifier, type SavedModifiers } from './format.js';
import { isModifier, type CreatureModifier } from './modifier.js';
import { EXTRA_OPTIONS } from './options.js';
import { withOverrides } from './overrides.js';
import { checkStats, type CheckedStats, type StatRules } from './stat-rules.js';

export function saveModifiers(
  entries: readonly Entry[],
  rules: StatRules,
  buffRules: BuffRules | undefined,
  always4 = false,
): SavedModifiers {
  const is4 = always4 || entries.some(({ info }) => !info.modifier && info.needsVersion4);
  const modifiers = entries.map((entry): SavedModifier => {
    if (isClass(entry)) return save(entry);
    const saved = modifierOf(entry).toJSON() as SavedModifier;
    return is4 && (entry.info as BuffInfo).hasOwnTurns ? { ...saved, ownTurns: true } : saved;
  });
  // A rulebook's stats stay in the rulebook, so that a change to them reaches saved games.
  const own = Object.entries(rules).filter(
    ([stat]) => !buffRules || !Object.hasOwn(buffRules.stats, stat),
  );
  const needs2 = own.length > 0 || modifiers.some((saved) => saved.$options);
  const version = (
    is4 ? 4 : entries.some(needs3) ? 3 : needs2 ? 2 : 1
  ) as SavedModifiers['version'];
  return { version, ...(own.length > 0 && { stats: Object.fromEntries(own) }), modifiers };
}

function needs3({ info, turns = 1 }: Entry): boolean {
  return !info.modifier || !Number.isInteger(turns) || info.extras?.stacking === 'renew';
}

function save(entry: Entry<ClassInfo>): SavedModifier {
  const { modifier, id, defaults, extras } = entry.info;
  const { type } = modifier;
  if (
    defaults &&
    defaults.prototype.modify !== modifier.modify &&
    Object.hasOwn(BUILT_IN_TYPES, type)
  ) {
    throw new TypeError(
      `The modifier ${show(id)} has its own modify(), but would load as a plain ` +
        `${show(type)}. Give its class a type: override readonly type = 'my-type'.`,
    );
  }
  const basics = basicsOf(entry);
  const fields = withOverrides(modifier, basics, () => modifier.toJSON());
  const all = Object.assign({ type }, fields, basics) as SavedModifier;
  const saved: Record<string, unknown> = {};
  for (const name in all) if (all[name] !== undefined) saved[name] = all[name];
  if (extras) saved.$options = { ...extras };
  return saved as SavedModifier;
}

export function reviveModifiers(
  json: unknown,
  ownTypes: ModifierTypes,
  buffRules: BuffRules | undefined,
): { entries: Entry[]; stats: CheckedStats } {
  const { version, stats = {}, modifiers } = record('Modifier JSON', json);
  if (version !== 1 && version !== 2 && version !== 3) storedVersion('Modifier JSON', version, 4);
  if (!Array.isArray(modifiers)) throw new TypeError('Modifier JSON needs a "modifiers" list.');
  const entries = modifiers.map((saved: unknown, index) => {
    try {
      if (buffRules && isRecord(saved) && saved.type === BUFF) {
        return buffRules.revive(saved as SavedModifier, version === 4);
      }
      return revive(saved, ownTypes);
    } catch (cause) {
      throw new Error(`Saved modifier ${index + 1} cannot be read: ${messageOf(cause)}`, { cause });
    }
  });
  const own = version === 1 ? {} : record("A ModifierChain's stats", stats);
  return { entries, stats: checkStats({ ...own, ...buffRules?.stats }) };
}

function revive(json: unknown, ownTypes: ModifierTypes): Entry {
  if (!isRecord(json) || typeof json.type !== 'string') throw new TypeError('It has no "type".');
  const saved = json as SavedModifier;
  if (saved.type === BUFF) {
    throw new TypeError('It is a buff. Load it with buildModifiers(rulebook, { saved }).');
  }
  if (saved.$options !== undefined) onlyKeys('"$options"', saved.$options, EXTRA_OPTIONS);
  return newEntry(create(saved, ownTypes), saved);
}

function create(saved: SavedModifier, ownTypes: ModifierTypes): CreatureModifier {
  const types = Object.hasOwn(ownTypes, saved.type) ? ownTypes : BUILT_IN_TYPES;
  const make = Object.hasOwn(types, saved.type) ? types[saved.type] : undefined;
  if (!make) {
    throw new TypeError(
      `The type ${show(saved.type)} is unknown. Give your own types to fromJSON as its second argument, or to buildModifiers as "types".`,
    );
  }
  const modifier: unknown = make(saved);
  if (!isModifier(modifier)) {
    throw new TypeError(`The type ${show(saved.type)} made ${show(modifier)}, not a modifier.`);
  }
  if (types === ownTypes) return modifier;
  // A subclass with no type of its own loads as its built-in parent, and keeps its fields.
  const fields = Object.entries(saved).filter(
    ([name]) => !(name in modifier) && name !== '$options',
  );
  return Object.assign(modifier, Object.fromEntries(fields));
}
