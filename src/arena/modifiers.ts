import {
  ModifierChain,
  type Creature,
  type CreatureModifier,
  type SavedModifiers,
} from '../rules/index.js';
import type { Stats } from './state.js';

// State holds chains as JSON. Remembering the chain behind each saves reading it at every look.
const chains = new WeakMap<SavedModifiers, ModifierChain>();

export function chainOf(saved: SavedModifiers): ModifierChain {
  let chain = chains.get(saved);
  if (!chain) chains.set(saved, (chain = ModifierChain.fromJSON(saved)));
  return chain;
}

export function saveChain(chain: ModifierChain): SavedModifiers {
  const saved = chain.toJSON();
  chains.set(saved, chain);
  return saved;
}

export function effects(...modifiers: CreatureModifier[]): SavedModifiers {
  return saveChain(new ModifierChain(modifiers));
}

const lastStats = new WeakMap<SavedModifiers, { base: Creature; stats: Stats }>();

/** The stats once every modifier has had its turn. */
export function statsOf({ base, modifiers }: { base: Creature; modifiers: SavedModifiers }): Stats {
  const known = lastStats.get(modifiers);
  if (known?.base === base) return known.stats;
  const { attack = 0, defence = 0, maxHealth = 1 } = chainOf(modifiers).handle(base).stats;
  const stats = { attack, defence, maxHealth };
  lastStats.set(modifiers, { base, stats });
  return stats;
}
