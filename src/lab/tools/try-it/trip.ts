import { loadedDice, type Dice, type Explanation, type Rulebook } from '../../../rules/index.js';
import { playerAndResult, type Fight } from '../../draft/fight.js';
import { chainOf } from '../../links.js';

/** One trip through the chain, with every face that it rolled. */
export interface Trip extends Explanation {
  faces: number[];
}

/** The dice of Try it. The text of each source is kept while the other is in use. */
export interface DiceChoice {
  source: 'seed' | 'faces';
  seed: string;
  faces: string;
}

export const FIRST_DICE: DiceChoice = { source: 'seed', seed: 'lucky', faces: '3 4' };

/** "win at level 1, rolling 3, 4". */
export function tripInWords({ won, level }: Fight, { faces }: Trip): string {
  const rolls = faces.length > 0 && faces.length <= 6 ? `, rolling ${faces.join(', ')}` : '';
  return `${won ? 'win' : 'loss'} at level ${level}${rolls}`;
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
  return { ...chainOf(rulebook).explain(...playerAndResult(fight, rulebook), watched), faces };
}
