import * as v from 'valibot';
import {
  createCharacter,
  createFightResult,
  type Character,
  type FightResult,
} from '../../rules/index.js';

export const MAX_FACT = 1_000_000;

const whole = (min: number): v.GenericSchema<number> =>
  v.pipe(v.number(), v.integer(), v.minValue(min), v.maxValue(MAX_FACT));

/** The fight that the Lab asks about. `streak` counts wins if it was won, and losses if not. */
export const FightSchema = v.pipe(
  v.object({
    won: v.boolean(),
    level: whole(1),
    streak: whole(1),
    levelGap: whole(-MAX_FACT),
    rounds: whole(0),
    damageDealt: whole(0),
    damageTaken: whole(0),
    baseXp: whole(0),
  }),
  v.check((fight) => fight.level + fight.levelGap >= 1),
);

export type Fight = v.InferOutput<typeof FightSchema>;

export const FIRST_WIN: Fight = {
  won: true,
  level: 1,
  streak: 1,
  levelGap: 0,
  rounds: 3,
  damageDealt: 20,
  damageTaken: 5,
  baseXp: 100,
};

/** The arguments of `createFightResult` for this fight. */
export function resultOptions(fight: Fight): Partial<FightResult> {
  const { won, level, streak, levelGap, ...totals } = fight;
  return {
    won,
    [won ? 'winStreak' : 'loseStreak']: streak,
    enemyLevel: level + levelGap,
    ...totals,
  };
}

export function playerAndResult(fight: Fight): [Character, FightResult] {
  return [createCharacter({ level: fight.level }), createFightResult(resultOptions(fight))];
}
