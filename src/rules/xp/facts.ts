import type { Character } from '../data/character.js';
import type { FightResult } from '../data/fight-result.js';

/** Something that a condition can ask about a fight. */
export type Fact =
  | 'won'
  | 'level'
  | 'levelGap'
  | 'winStreak'
  | 'loseStreak'
  | 'rounds'
  | 'damageDealt'
  | 'damageTaken';

/** Every fact, with its name for people and its least value, for building a rulebook editor. */
export const facts: Readonly<Record<Fact, { readonly label: string; readonly min?: number }>> = {
  won: { label: 'Won' },
  level: { label: 'Level', min: 1 },
  levelGap: { label: 'Level gap' },
  winStreak: { label: 'Win streak', min: 0 },
  loseStreak: { label: 'Losing streak', min: 0 },
  rounds: { label: 'Rounds', min: 0 },
  damageDealt: { label: 'Damage dealt', min: 0 },
  damageTaken: { label: 'Damage taken', min: 0 },
};

export const FACT_NAMES = Object.keys(facts) as Fact[];

/** A fact as a number, with `won` as 1 or 0, so that every condition is a range. */
export function readFact(fact: Fact, player: Character, fight: FightResult): number {
  if (fact === 'level') return player.level;
  if (fact === 'levelGap') return fight.enemyLevel - player.level;
  return Number(fight[fact]);
}
