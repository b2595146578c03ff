import { wholeNumber } from '../checks.js';
import type { Character } from '../data/character.js';
import type { FightResult } from '../data/fight-result.js';

/** A built-in fact about the player or the course of a fight. `keyof typeof facts` has them all. */
export type Fact =
  | 'won'
  | 'level'
  | 'levelGap'
  | 'winStreak'
  | 'loseStreak'
  | 'rounds'
  | 'damageDealt'
  | 'damageTaken';

// Apart from `Fact`, because programs hold tables that must list every `Fact`.
export type BuiltInFact = Fact | 'enemyLevel' | 'baseXp';

/** Every built-in fact, with its name for people and its least value, for building an editor. */
export const facts: Readonly<
  Record<BuiltInFact, { readonly label: string; readonly min?: number }>
> = {
  won: { label: 'Won' },
  level: { label: 'Level', min: 1 },
  levelGap: { label: 'Level gap' },
  winStreak: { label: 'Win streak', min: 0 },
  loseStreak: { label: 'Losing streak', min: 0 },
  rounds: { label: 'Rounds', min: 0 },
  damageDealt: { label: 'Damage dealt', min: 0 },
  damageTaken: { label: 'Damage taken', min: 0 },
  enemyLevel: { label: 'Enemy level', min: 1 },
  baseXp: { label: 'Base XP', min: 0 },
};

export const FACT_NAMES = /* @__PURE__ */ Object.keys(facts) as BuiltInFact[];

export function isBuiltIn(name: string): name is BuiltInFact {
  return Object.hasOwn(facts, name);
}

/** A fact as a number, with `won` as 1 or 0, so that every condition is a range. */
export function readFact(fact: BuiltInFact, player: Character, fight: FightResult): number {
  if (fact === 'level') return player.level;
  if (fact === 'levelGap') return fight.enemyLevel - player.level;
  return Number(fight[fact]);
}

/** The same for exact sums, which a NaN or a missing field must not reach. */
export function readWholeFact(fact: BuiltInFact, player: Character, fight: FightResult): number {
  return wholeNumber(fact, readFact(fact, player, fight), -Infinity);
}
