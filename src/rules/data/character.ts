import { nonBlank, onlyKeys, record, show, SPREAD_HINT, wholeNumber } from '../checks.js';
import { hidden, hide } from './hidden.js';

/**
 * Numbers by name: `attack`, `defence`, `maxHealth`, or a game's own. They are whole and not
 * negative, unless a `ModifierChain` declares them.
 */
export type Stats = Readonly<Record<string, number>>;

/** Anything with stats. */
export interface Creature {
  readonly name: string;
  readonly stats: Stats;
}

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

const STAND_IN: unique symbol = /* @__PURE__ */ Symbol.for('xp-chain.stand-in');

/**
 * The default character, for when nobody gave one. It is marked, so that its 10 attack does not
 * hide the default of a game's own fact called `attack`.
 */
export function standInHero(level?: number): Character {
  const hero = createCharacter({ level });
  hide(hero.stats, STAND_IN, hero);
  return hero;
}

/** The same, but its XP is its own: it has earned it. */
export function standInWithXp(xp: number, level?: number): Character {
  return { ...standInHero(level), xp };
}

/** Whether all that the player has by this name is what `standInHero` made up. */
export function isMadeUp(player: Character, name: string): boolean {
  const hero = hidden<Character>(player.stats ?? {}, STAND_IN);
  if (!hero) return false;
  return name === 'xp' ? player === hero : Reflect.get(player, name) === Reflect.get(hero, name);
}
