import type { SavedModifiers } from '../../rules/index.js';
import { chainOf, saveChain } from '../modifiers.js';

/** Each joins at the end, unless its priority puts it sooner. */
export function withModifiers(saved: SavedModifiers, added: SavedModifiers): SavedModifiers {
  return saveChain(
    chainOf(added).modifiers.reduce((chain, one) => chain.with(one), chainOf(saved)),
  );
}
