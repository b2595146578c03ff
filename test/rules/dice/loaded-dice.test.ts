import { describe, expect, it } from 'vitest';
import { loadedDice } from '../../../src/rules/index.js';
import { rolls } from '../support/helpers.js';

describe('loaded dice', () => {
  it('show their faces in order, then say that they ran out', () => {
    const dice = loadedDice(3, 6);
    expect(rolls(dice, 2)).toEqual([3, 6]);
    expect(() => dice.roll(6)).toThrow('The loaded dice ran out: roll 3 (a d6) has no face.');
  });

  it('refuse what no real die could do', () => {
    expect(() => loadedDice(7).roll(6)).toThrow('A d6 cannot show the loaded face 7.');
    expect(() => loadedDice(0)).toThrow(/A loaded face must be a whole number of 1 or more/);
    expect(() => loadedDice(1).roll(2.5)).toThrow(/sides/);
  });
});
