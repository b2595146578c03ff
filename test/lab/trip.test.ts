import { describe, expect, it } from 'vitest';
import { FIRST_WIN } from '../../src/lab/draft/fight.js';
import { chosenDice, takeTrip } from '../../src/lab/tools/try-it/trip.js';
import { CASINO, LEVEL, rules } from './support.js';

const trip = (faces: string) => takeTrip(rules([CASINO, LEVEL]), FIRST_WIN, chosenDice(faces));

describe('a trip with chosen faces', () => {
  it('notes only the faces that were rolled', () => {
    expect(trip(' 3, 4  5 ')).toMatchObject({ xp: 0, faces: [3, 4] });
  });

  it.each([
    ['3', 'ran out'],
    ['3 9', 'cannot show'],
    ['3 four', '“four” is not a face'],
    ['0 1', '“0” is not a face'],
  ])('says what is wrong with “%s”', (faces, message) => {
    expect(() => trip(faces)).toThrow(message);
  });
});
