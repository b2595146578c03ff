import { describe, expect, it } from 'vitest';
import { createCharacter, createFightResult, nextStreaks } from '../../../src/rules/index.js';

describe('createCharacter', () => {
  it('fills in what is not given', () => {
    expect(createCharacter()).toEqual({
      name: 'Hero',
      level: 1,
      xp: 0,
      stats: { attack: 10, defence: 10, maxHealth: 100 },
    });
    const given = { name: 'Mage', level: 2, xp: 120, stats: { mana: 3 } };
    expect(createCharacter(given)).toEqual(given);
    expect(createCharacter(given).stats).not.toBe(given.stats);
  });

  it.each([
    [{ level: 0 }, /level must be/],
    [{ level: '2' }, /level must be .* not "2"/],
    [{ xp: -1 }, /xp must be/],
    [{ name: '' }, /name must be/],
    [{ stats: null }, /stats must be an object/],
    [{ stats: { attack: NaN } }, /"attack" must be/],
    [{ levle: 2 }, /has no "levle". It takes name, level, xp, stats/],
    [2, /must be an object, not 2/],
  ])('refuses %j', (given, message) => {
    expect(() => createCharacter(given as never)).toThrow(message);
  });
});

describe('createFightResult', () => {
  it('is a first win by default', () => {
    expect(createFightResult()).toEqual({
      won: true,
      winStreak: 1,
      loseStreak: 0,
      rounds: 1,
      damageDealt: 0,
      damageTaken: 0,
      enemyLevel: 1,
      baseXp: 0,
    });
  });

  it.each([
    [{ winStreak: 3 }, [true, 3, 0]],
    [{ won: false }, [false, 0, 1]],
    [{ loseStreak: 2 }, [false, 0, 2]],
    [{ winStreak: 0 }, [false, 0, 1]],
    [{ loseStreak: 0 }, [true, 1, 0]],
  ])('fills in what agrees with %j', (given, expected) => {
    const { won, winStreak, loseStreak } = createFightResult(given);
    expect([won, winStreak, loseStreak]).toEqual(expected);
  });

  it.each([
    [{ won: false, winStreak: 3 }, /A loss cannot have winStreak 3/],
    [{ won: true, winStreak: 0 }, /A win cannot have winStreak 0/],
    [{ winStreak: 1, loseStreak: 1 }, /A win cannot/],
    [{ winStreak: 0, loseStreak: 0 }, /A loss cannot/],
    [{ won: 'yes' }, /won must be true or false/],
    [{ enemyLevel: 0 }, /enemyLevel must be/],
    [{ winstreak: 3 }, /has no "winstreak"/],
  ])('refuses %j', (given, message) => {
    expect(() => createFightResult(given as never)).toThrow(message);
  });

  it.each(['winStreak', 'loseStreak', 'rounds', 'damageDealt', 'damageTaken', 'baseXp'])(
    'refuses a fractional %s',
    (name) => {
      expect(() => createFightResult({ [name]: 1.5 })).toThrow(`${name} must be a whole number`);
    },
  );
});

describe('streaks', () => {
  it('count this fight, and end at the other result', () => {
    let last: ReturnType<typeof nextStreaks> | undefined;
    const seen = [true, true, true, false, false, true].map((won) => {
      last = createFightResult(nextStreaks(last, won));
      return `${last.winStreak}/${last.loseStreak}`;
    });
    expect(seen).toEqual(['1/0', '2/0', '3/0', '0/1', '0/2', '1/0']);
  });

  it('start afresh in a new run', () => {
    expect(nextStreaks(undefined, false)).toEqual({ won: false, winStreak: 0, loseStreak: 1 });
  });
});
