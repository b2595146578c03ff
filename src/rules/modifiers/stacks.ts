import type { CreatureModifier } from './modifier.js';

/**
 * Adds the modifiers one by one. One whose id is already at `maxStacks` takes the place of the copy
 * closest to running out. Where copies disagree on the limit, the lowest holds.
 */
export function limitStacks(modifiers: readonly CreatureModifier[]): CreatureModifier[] {
  const slots = new Set<{ modifier: CreatureModifier }>();
  const stacks = new Map<string, { limit: number; copies: { modifier: CreatureModifier }[] }>();
  for (const modifier of modifiers) {
    const stack = stacks.get(modifier.id) ?? { limit: Infinity, copies: [] };
    stacks.set(modifier.id, stack);
    stack.limit = Math.min(stack.limit, modifier.maxStacks ?? Infinity);

    const [replaced, ...dropped] = takeSurplus(stack.copies, stack.limit - 1);
    for (const slot of dropped) slots.delete(slot);
    const slot = Object.assign(replaced ?? {}, { modifier });
    slots.add(slot);
    stack.copies.push(slot);
  }
  return Array.from(slots, ({ modifier }) => modifier);
}

function takeSurplus<Slot extends { modifier: CreatureModifier }>(
  copies: Slot[],
  keep: number,
): Slot[] {
  if (copies.length <= keep) return [];
  const turnsLeft = ({ modifier }: Slot): number => modifier.turns ?? Number.MAX_VALUE;
  return copies.sort((a, b) => turnsLeft(a) - turnsLeft(b)).splice(0, copies.length - keep);
}
