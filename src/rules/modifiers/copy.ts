import type { Creature } from './creature.js';
import { checkOptions, type CreatureModifier, type ModifierOptions } from './modifier.js';

const originals = new WeakMap<CreatureModifier, CreatureModifier>();

/**
 * The same modifier with other options, such as a turn less. We cannot call a user's constructor,
 * and `#private` fields cannot be copied, so the copy leaves its work to the original.
 */
export function withOptions(
  modifier: CreatureModifier,
  options: ModifierOptions,
): CreatureModifier {
  const original = originals.get(modifier) ?? modifier;
  const checked = checkOptions(original.type, options);
  const copy = Object.create(Object.getPrototypeOf(original) as object) as CreatureModifier;
  originals.set(copy, original);
  return Object.defineProperties(Object.assign(copy, original, checked), {
    modify: { value: (creature: Creature) => original.modify(creature) },
    toJSON: { value: () => ({ ...original.toJSON(), ...checked }) },
  });
}
