import type { Creature, ModifierChain, SavedModifiers } from '../../rules/index.js';
import { chainOf, saveChain, statsOf } from '../modifiers.js';
import type { Fighter } from '../state.js';

export function createFighter(id: string, base: Creature, modifiers: SavedModifiers): Fighter {
  return { id, base, modifiers, health: statsOf({ base, modifiers }).maxHealth };
}

/** Losing maximum health takes only the health above the new maximum, so it never kills. */
function withChain(fighter: Fighter, chain: ModifierChain): Fighter {
  const changed = { ...fighter, modifiers: saveChain(chain) };
  return { ...changed, health: Math.min(fighter.health, Math.max(1, statsOf(changed).maxHealth)) };
}

/** True if the newest modifier with this id is in effect: it is there, and no curse cuts it off. */
export function benefitsFrom({ base, modifiers }: Fighter, id: string): boolean {
  const step = chainOf(modifiers)
    .explain(base)
    .steps.findLast((one) => one.id === id);
  return step !== undefined && step.outcome !== 'skipped';
}

/** The fighter one turn later. */
export function ticked(fighter: Fighter): Fighter {
  const chain = chainOf(fighter.modifiers);
  const timed = chain.modifiers.some(({ turns }) => turns !== undefined);
  return timed ? withChain(fighter, chain.tick()) : fighter;
}

/** The fighter with more modifiers, at `position` in its chain or else at the end. */
export function affected(fighter: Fighter, added: SavedModifiers, position = Infinity): Fighter {
  let chain = chainOf(fighter.modifiers);
  for (const modifier of chainOf(added).modifiers) {
    chain = chain.with(modifier);
    const from = chain.modifiers.map(({ id }) => id).lastIndexOf(modifier.id);
    if (position < from) chain = chain.move(from, position);
  }
  return withChain(fighter, chain);
}
