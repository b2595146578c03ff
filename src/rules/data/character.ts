import { nonBlank, onlyKeys, record, show, SPREAD_HINT, wholeNumber } from '../checks.js';
import type { Creature } from './creature.js';

/** A creature that earns XP. */
export interface Character extends Creature {
  /** 1 or more. */
  readonly level: number;
  /** The lifetime total, not the progress within a level. */
  readonly xp: number;
}

/**
 * Checks what is given and fills in the rest: a level-1 "Hero" with 0 XP, 10 attack, 10 defence and
 * 100 maxHealth. Add a game's own fields by spreading: `{ ...createCharacter(), guild }`.
 */
export function createCharacter(given: Partial<Character> = {}): Character {
  onlyKeys('A character', given, ['name', 'level', 'xp', 'stats'], SPREAD_HINT);
  const { name = 'Hero', level = 1, xp = 0 } = given;
  const { stats = { attack: 10, defence: 10, maxHealth: 100 } } = given;
  for (const [stat, value] of Object.entries(record('stats', stats))) {
    wholeNumber(`The stat ${show(stat)}`, value);
  }
  return {
    name: nonBlank('name', name),
    level: wholeNumber('level', level, 1),
    xp: wholeNumber('xp', xp),
    stats: { ...stats },
  };
}
