import type { Dice } from '../rules/index.js';

/** The item at `index`, which must exist. */
export function itemAt<T>(items: readonly T[], index: number): T {
  const item = items[index];
  if (item === undefined) throw new RangeError(`No item ${index} in a list of ${items.length}`);
  return item;
}

export function pickOne<T>(items: readonly T[], dice: Dice): T {
  return itemAt(items, dice.roll(items.length) - 1);
}

/** Up to `count` different items. */
export function pickSome<T>(items: readonly T[], count: number, dice: Dice): T[] {
  const left = [...items];
  return items.slice(0, count).flatMap(() => left.splice(dice.roll(left.length) - 1, 1));
}
