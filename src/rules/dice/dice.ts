import { notAWholeNumber, wholeNumber } from '../checks.js';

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

/** An analysis's dice have this method, to try the two sides of a chance and not each of 10,000 faces. */
export const AT_MOST: unique symbol = /* @__PURE__ */ Symbol.for('xp-chain.atMost');

export interface ChanceDice extends Dice {
  [AT_MOST](sides: number, limit: number): boolean;
}

/** Whether a die shows `limit` or less. */
export function rollsAtMost(dice: Dice, sides: number, limit: number): boolean {
  return (dice as Partial<ChanceDice>)[AT_MOST]?.(sides, limit) ?? dice.roll(sides) <= limit;
}

/** Dice for tests: they show these faces in order, then throw. */
export function loadedDice(...faces: number[]): Dice {
  for (const face of faces) wholeNumber('A loaded face', face, 1);
  let rolled = 0;
  return {
    roll(sides: number): number {
      checkSides(sides);
      const face = faces[rolled];
      if (face === undefined) {
        throw new RangeError(
          `The loaded dice ran out: roll ${rolled + 1} (a d${sides}) has no face.`,
        );
      }
      if (face > sides) throw new RangeError(`A d${sides} cannot show the loaded face ${face}.`);
      rolled += 1;
      return face;
    },
  };
}
