import { wholeNumber } from '../checks.js';
import { checkSides, type Dice } from './dice.js';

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
