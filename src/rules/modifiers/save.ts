import { show } from '../checks.js';
import { BUILT_IN_TYPES, type SavedModifier, type SavedModifiers } from './format.js';
import { basicsOf, type Entry } from './entry.js';
import { lending } from './lending.js';
import type { Declared } from './stat-rules.js';

export function saveModifiers(
  entries: readonly Entry[],
  { names, rules }: Declared,
): SavedModifiers {
  const modifiers = entries.map(save);
  if (names.size > 0) return { version: 2, stats: rules, modifiers };
  return { version: modifiers.some((saved) => saved.$options) ? 2 : 1, modifiers };
}

function save(entry: Entry): SavedModifier {
  const { modifier, id, usual, extras } = entry.buff;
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
