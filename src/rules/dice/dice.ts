import { notAWholeNumber } from '../checks.js';

/** The only source of chance in a rule. */
export interface Dice {
  /** One face from 1 to `sides`, each as likely as the next. `sides` is from 1 to 2³². */
  roll(sides: number): number;
}

const MAX_SIDES = 2 ** 32;

export function checkSides(sides: number): void {
  // Not `wholeNumber`: with it a roll is too large for V8 to inline twice into a chain's loop.
  if (Number.isInteger(sides) && sides >= 1 && sides <= MAX_SIDES) return;
  throw notAWholeNumber("A die's number of sides", sides, 1, MAX_SIDES);
}
