import { isRecord, messageOf, onlyKeys, record, show, storedVersion } from '../checks.js';
import type { Book } from './book.js';
import { newEntry, type Entry } from './entry.js';
import { BUFF, BUILT_IN_TYPES, type ModifierTypes, type SavedModifier } from './format.js';
import { isModifier, type CreatureModifier } from './modifier.js';
import { EXTRA_OPTIONS } from './options.js';
import { checkStats, type CheckedStats } from './stat-rules.js';

export function reviveModifiers(
  json: unknown,
  ownTypes: ModifierTypes,
  book: Book | undefined,
): { entries: Entry[]; stats: CheckedStats } {
  const { version, stats = {}, modifiers } = record('Modifier JSON', json);
  if (version !== 1 && version !== 2) storedVersion('Modifier JSON', version, 3);
  if (!Array.isArray(modifiers)) throw new TypeError('Modifier JSON needs a "modifiers" list.');
  const entries = modifiers.map((saved: unknown, index) => {
    try {
      return revive(saved, ownTypes, book);
    } catch (cause) {
      throw new Error(`Saved modifier ${index + 1} cannot be read: ${messageOf(cause)}`, { cause });
    }
  });
  const own = version === 1 ? {} : record("A ModifierChain's stats", stats);
  return { entries, stats: checkStats({ ...own, ...book?.stats }) };
}

function revive(json: unknown, ownTypes: ModifierTypes, book: Book | undefined): Entry {
  if (!isRecord(json) || typeof json.type !== 'string') throw new TypeError('It has no "type".');
  const saved = json as SavedModifier;
  if (saved.type === BUFF) {
    if (book) return book.revive(saved);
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
