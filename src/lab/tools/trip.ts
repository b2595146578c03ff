import {
  buildChain,
  loadedDice,
  type Dice,
  type Explanation,
  type Rulebook,
} from '../../rules/index.js';
import { playerAndResult, type Fight } from '../draft/fight.js';

/** One trip through the chain, with every face that it rolled. */
export interface Trip extends Explanation {
  faces: number[];
}

/** Dice from text such as "3 4" or "3, 4". */
export function chosenDice(text: string): Dice {
  const words = text.split(/[\s,;]+/).filter(Boolean);
  const odd = words.find((word) => !/^[1-9]\d*$/.test(word));
  if (odd) throw new Error(`“${odd}” is not a face. Write whole numbers from 1 up, such as 3 4.`);
  return loadedDice(...words.map(Number));
}

export function takeTrip(rulebook: Rulebook, fight: Fight, dice: Dice): Trip {
  const faces: number[] = [];
  const watched: Dice = {
    roll(sides) {
      const face = dice.roll(sides);
      faces.push(face);
      return face;
    },
  };
  return { ...buildChain(rulebook).explain(...playerAndResult(fight), watched), faces };
}
