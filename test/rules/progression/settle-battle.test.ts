import { describe, expect, it } from 'vitest';
import {
  createCharacter,
  createFightResult,
  defaultChain,
  loadedDice,
  settleBattle,
  XpBonusChain,
} from '../../../src/rules/index.js';
import { deepFreeze } from '../support/helpers.js';

const levels = [100, 200, 300];
const noBonus = new XpBonusChain([]);

function gain(level: number, xp: number, baseXp: number) {
  const { character, levelsGained } = settleBattle(
    createCharacter({ level, xp }),
    createFightResult({ baseXp }),
    { chain: noBonus, levels },
  );
  return { level: character.level, xp: character.xp, levelsGained };
}

describe('settling a battle', () => {
  it('gains several levels from one award', () => {
    expect(gain(1, 0, 250)).toEqual({ level: 3, xp: 250, levelsGained: 2 });
  });

  it('begins a level at exactly its total', () => {
    expect([gain(1, 0, 99).level, gain(1, 0, 100).level]).toEqual([1, 2]);
  });

  it('banks nothing beyond the cap', () => {
    expect(gain(3, 200, 99_999)).toEqual({ level: 4, xp: 300, levelsGained: 1 });
    expect(gain(4, 300, 50)).toEqual({ level: 4, xp: 300, levelsGained: 0 });
  });

  it('never takes XP or levels from a character saved under other levels', () => {
    expect(gain(9, 900, 50)).toEqual({ level: 9, xp: 900, levelsGained: 0 });
  });

  it('pays the level-1 bonus once when the base XP brings level 2', () => {
    const [fight, chain] = [createFightResult({ baseXp: 100 }), defaultChain()];
    const first = settleBattle(createCharacter(), fight, { chain, levels, dice: loadedDice() });
    expect(first).toMatchObject({
      character: { level: 2, xp: 125 },
      baseXp: 100,
      bonus: { xp: 25 },
    });
    const second = settleBattle(first.character, fight, { chain, levels, dice: loadedDice(1, 2) });
    expect(second.bonus.xp).toBe(0);
  });

  it('runs the chain after a loss too', () => {
    const { character } = settleBattle(createCharacter(), createFightResult({ won: false }), {
      chain: defaultChain(),
      levels,
    });
    expect(character.xp).toBe(25);
  });

  it("keeps a game's own fields, changes no argument, and has no cap without levels", () => {
    const player = deepFreeze({ ...createCharacter(), guild: 'Owls' });
    const { character } = settleBattle(player, deepFreeze(createFightResult({ baseXp: 5000 })), {
      chain: noBonus,
    });
    expect(character).toEqual({ ...player, xp: 5000 });
  });

  it.each([
    [{}, {}, [100, 100], /Levels must rise, so levels\[1\] must be .* 101 or more/],
    [{}, {}, [0], /levels\[0\]/],
    [{ xp: NaN }, {}, levels, /^xp must be/],
    [{ level: 0 }, {}, levels, /^level must be/],
    [{}, { baseXp: -1 }, levels, /baseXp must be/],
  ])('refuses the player %j, fight %j and levels %j', (player, fight, table, message) => {
    expect(() =>
      settleBattle(
        { ...createCharacter(), ...player },
        { ...createFightResult(), ...fight },
        { chain: noBonus, levels: table },
      ),
    ).toThrow(message);
  });
});
