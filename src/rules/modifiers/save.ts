import { show } from '../checks.js';
import type { Book } from './book.js';
import { BUILT_IN_TYPES, type SavedModifier, type SavedModifiers } from './format.js';
import { basicsOf, isClass, modifierOf, type Entry, type HeldModifier } from './entry.js';
import { lending } from './lending.js';
import type { StatRules } from './stat-rules.js';

export function saveModifiers(
  entries: readonly Entry[],
  rules: StatRules,
  book: Book | undefined,
): SavedModifiers {
  const modifiers = entries.map((entry) =>
    isClass(entry) ? save(entry) : (modifierOf(entry).toJSON() as SavedModifier),
  );
  // A rulebook's stats stay in the rulebook, so that a change to them reaches saved games.
  const own = Object.entries(rules).filter(([stat]) => !book || !Object.hasOwn(book.stats, stat));
  const needs2 = own.length > 0 || modifiers.some((saved) => saved.$options);
  const version = (entries.some(needs3) ? 3 : needs2 ? 2 : 1) as SavedModifiers['version'];
  return { version, ...(own.length > 0 && { stats: Object.fromEntries(own) }), modifiers };
}

function needs3({ held, turns = 1 }: Entry): boolean {
  return !held.modifier || !Number.isInteger(turns) || held.extras?.stacking === 'renew';
}

function save(entry: Entry<HeldModifier>): SavedModifier {
  const { modifier, id, usual, extras } = entry.held;
  const { type } = modifier;
  if (usual && usual.prototype.modify !== modifier.modify && Object.hasOwn(BUILT_IN_TYPES, type)) {
    throw new TypeError(
      `The modifier ${show(id)} has its own modify(), but would load as a plain ` +
        `${show(type)}. Give its class a type: override readonly type = 'my-type'.`,
    );
  }
  const basics = basicsOf(entry);
  const fields = lending(modifier, basics, () => modifier.toJSON());
  const all = Object.assign({ type }, fields, basics) as SavedModifier;
  const saved: Record<string, unknown> = {};
  for (const name in all) if (all[name] !== undefined) saved[name] = all[name];
  if (extras) saved.$options = { ...extras };
  return saved as SavedModifier;
}
