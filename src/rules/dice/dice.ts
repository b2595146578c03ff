import { wholeNumber } from '../checks.js';

/** The only source of chance in a rule. */
export interface Dice {
  /** One face from 1 to `sides`, each as likely as the next. `sides` is from 1 to 2³². */
  roll(sides: number): number;
}

export const MAX_SIDES = 2 ** 32;

export function checkSides(sides: number): void {
  wholeNumber("A die's number of sides", sides, 1, MAX_SIDES);
}
