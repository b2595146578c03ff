import type { Dice } from './dice.js';
import { seededDice } from './seeded-dice.js';

let shared: Dice | undefined;

/** The dice of a caller who gives none: seeded once, at first use, from the platform's entropy. */
export function unpredictableDice(): Dice {
  return (shared ??= seededDice(crypto.getRandomValues(new Uint32Array(4)).join()));
}
