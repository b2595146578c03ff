import { notAWholeNumber } from '../checks.js';

/** The only source of chance in a rule. */
export interface Dice {
  /** One face from 1 to `sides`, each as likely as the next. `sides` is from 1 to 2³². */
  roll(sides: number): number;
}

export const MAX_SIDES = 2 ** 32;

// Kept to the fewest instructions, so that V8 can inline two rolls into a chain's loop.
export function checkSides(sides: number): void {
  if (!(Number.isInteger(sides) && sides >= 1 && sides <= 2 ** 32)) refuseSides(sides);
}

function refuseSides(sides: number): never {
  throw notAWholeNumber("A die's number of sides", sides, 1, MAX_SIDES);
}
