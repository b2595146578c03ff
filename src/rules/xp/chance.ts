import type { Dice } from '../dice/dice.js';

/** Dice with this method weigh the two sides of a chance, instead of trying each of 10,000 faces. */
export const AT_MOST: unique symbol = /* @__PURE__ */ Symbol.for('xp-chain.atMost');

export interface WeighingDice extends Dice {
  [AT_MOST](sides: number, limit: number): boolean;
}

/** Whether a die shows `limit` or less. */
export function rollsAtMost(dice: Dice, sides: number, limit: number): boolean {
  return (dice as Partial<WeighingDice>)[AT_MOST]?.(sides, limit) ?? dice.roll(sides) <= limit;
}
