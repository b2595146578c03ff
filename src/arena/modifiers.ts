import {
  buildModifiers,
  ModifierChain,
  type Creature,
  type CreatureModifier,
  type SavedModifiers,
} from '../rules/index.js';
import { RULES } from './content/high-stakes/rules.js';
import type { Stats } from './state.js';

// State holds chains as JSON. Remembering the chain behind each saves reading it at every look.
const chains = new WeakMap<SavedModifiers, ModifierChain>();

/** The version of modifier JSON that can hold buffs. Ours are High Stakes' prizes, held by name. */
const WITH_BUFFS = 3 as SavedModifiers['version'];
const withRules = (saved?: SavedModifiers): ModifierChain => buildModifiers(RULES, { saved });
const NO_PRIZES = withRules();

export function chainOf(saved: SavedModifiers): ModifierChain {
  let chain = chains.get(saved);
  chain ??= saved.version === WITH_BUFFS ? withRules(saved) : ModifierChain.fromJSON(saved);
  chains.set(saved, chain);
  return chain;
}

export function saveChain(chain: ModifierChain): SavedModifiers {
  const json = chain.toJSON();
  // A chain whose last buff has worn off must still load with the rulebook's stats.
  const saved = chain.stats.attack && !json.stats ? { ...json, version: WITH_BUFFS } : json;
  chains.set(saved, chain);
  return saved;
}

export function effects(...modifiers: CreatureModifier[]): SavedModifiers {
  return saveChain(new ModifierChain(modifiers));
}

export const prizeNamed = (name: string): SavedModifiers => saveChain(NO_PRIZES.with(name));

/** Each joins at the end, unless its priority puts it sooner. */
export function withModifiers(saved: SavedModifiers, added: SavedModifiers): SavedModifiers {
  const isFirstBuff = added.version === WITH_BUFFS && saved.version !== WITH_BUFFS;
  const before = !isFirstBuff ? chainOf(saved) : saved.modifiers[0] ? withRules(saved) : NO_PRIZES;
  return saveChain(chainOf(added).modifiers.reduce((chain, one) => chain.with(one), before));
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
