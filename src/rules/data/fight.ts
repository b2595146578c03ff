// The one model of a fight: its facts, how they are tied, and the fight with one of them changed.
// A fact that is left out has the default of `createCharacter` or `createFightResult`.
import { record, wholeNumber } from '../checks.js';
import { standInHero, type Character } from './character.js';
import { createFightResult, nextStreaks, type FightResult } from './fight-result.js';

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

export type FactValue = number | boolean | string;

/** Facts by name, a game's own too. */
export type FactValues = Readonly<Record<string, FactValue | undefined>>;

/** A fight, as an example gives it: `fightOf(given)` makes the player and the result. */
export type Given = Readonly<Record<string, FactValue>>;

/** The two arguments by which a handler is told of a fight. */
export type FightArgs = readonly [player: Character, result: FightResult];

/** A player or a fight result, which may carry a game's own facts. */
export type WithFacts<Value> = Value | (Value & Readonly<Record<string, unknown>>);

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

/** Each of these tells who won, since a streak counts this fight. */
export const RESULT_FACTS = ['won', 'winStreak', 'loseStreak'];
/** Either of these gives the other: enemyLevel is level + levelGap. */
export const ENEMY_FACTS = ['enemyLevel', 'levelGap'];
/** What a series of fights keeps track of by itself. */
export const CAREER_FACTS = ['level', 'winStreak', 'loseStreak'];

/** A fact, and those that change when it does. */
export function tiedTo(name: string): readonly string[] {
  return [RESULT_FACTS, ENEMY_FACTS].find((names) => names.includes(name)) ?? [name];
}

/** These facts, and `level` too if one of them moves with it. */
export function withLevelIfTied(names: readonly string[]): string[] {
  const isTied = names.some((name) => ENEMY_FACTS.includes(name));
  return [...new Set(isTied ? [...names, 'level'] : names)];
}

/** The numbers from `min` to `max`. */
export interface Interval {
  readonly min: number;
  readonly max: number;
}

/** The values that the facts of the result can have in a win, or in a loss. */
export function resultIntervals(won: boolean): (Interval & { fact: BuiltInFact })[] {
  return [
    { fact: 'won', min: Number(won), max: Number(won) },
    { fact: won ? 'winStreak' : 'loseStreak', min: 1, max: Infinity },
    { fact: won ? 'loseStreak' : 'winStreak', min: 0, max: 0 },
  ];
}

/** Whether some level and some gap in these intervals add up to an enemy level in its interval. */
export function levelsCanMeet(intervalOf: (fact: BuiltInFact) => Interval): boolean {
  const level = intervalOf('level');
  const gap = intervalOf('levelGap');
  const enemy = intervalOf('enemyLevel');
  return level.max + gap.max >= enemy.min && level.min + gap.min <= enemy.max;
}

/**
 * The player and the result that some facts describe, as in an example's `given`. The factories fill
 * in the rest, and a game's own facts go on the result: `chain.handle(...fightOf({ party: 4 }))`.
 */
export function fightOf(given: FactValues): [Character, FightResult] {
  const { level, ...others } = record('The facts', given);
  const player = standInHero(level as number | undefined);
  return [player, resultOf(others, player.level)];
}

/** A checked result from facts, in which `levelGap` may stand for `enemyLevel`. `streaks` overrule them. */
export function resultOf(
  given: Readonly<Record<string, unknown>>,
  level: number,
  streaks: Partial<FightResult> = {},
): FightResult {
  const { won, winStreak, loseStreak, rounds, damageDealt, damageTaken, baseXp } = given;
  const enemyLevel = given.levelGap === undefined ? given.enemyLevel : enemyAtGap(given, level);
  const fields = {
    won,
    winStreak,
    loseStreak,
    rounds,
    damageDealt,
    damageTaken,
    enemyLevel,
    baseXp,
  };
  const result = createFightResult(Object.assign(fields, streaks));
  const own = result as unknown as Record<string, unknown>;
  for (const name of Object.keys(given)) {
    if (!(name in result) && name !== 'levelGap') own[name] = given[name];
  }
  return result;
}

function enemyAtGap(given: Readonly<Record<string, unknown>>, level: number): number {
  const gap = wholeNumber('levelGap', given.levelGap, 1 - level);
  if ((given.enemyLevel ?? level + gap) === level + gap) return level + gap;
  throw new RangeError(`At level ${level}, a levelGap of ${gap} is enemyLevel ${level + gap}.`);
}

/** A fact as a number, with `won` as 1 or 0, so that every condition is an interval. */
export function readFact(fact: BuiltInFact, player: Character, fight: FightResult): number {
  if (fact === 'level') return player.level;
  if (fact === 'levelGap') return fight.enemyLevel - player.level;
  return Number(fight[fact]);
}

/** The same for exact arithmetic, which a NaN or a missing field must not reach. */
export function readWholeFact(fact: BuiltInFact, player: Character, fight: FightResult): number {
  return wholeNumber(fact, readFact(fact, player, fight), -Infinity);
}

/** A built-in fact's value, whether it is given, follows from another or is the default. */
export function factIn(given: Given, fact: BuiltInFact): number | boolean {
  const value = readFact(fact, ...fightOf(given));
  return fact === 'won' ? value === 1 : value;
}

export function without(given: Given, names: readonly string[]): Record<string, FactValue> {
  const rest: Record<string, FactValue> = {};
  for (const name in given) if (!names.includes(name)) rest[name] = given[name] as FactValue;
  return rest;
}

/** The fight with one fact set or left out, and the others changed only as far as they must be. */
export function withFact(given: Given, name: string, value: FactValue | undefined): Given {
  const next = without(given, tiedTo(name));
  if (value !== undefined) next[name] = value;
  // With both given, a new level could agree with only one of them.
  if ('levelGap' in next) delete next.enemyLevel;
  const { level = 1, levelGap = 0 } = next as Record<string, number>;
  if (level + levelGap < 1) {
    if (name === 'levelGap') next.level = 1 - levelGap;
    else next.levelGap = 1 - level;
  }
  return next;
}

/** The same fight, with the enemy given by this fact, which then stays when the level changes. */
export function withEnemyAs(given: Given, fact: 'enemyLevel' | 'levelGap'): Given {
  return withFact(given, fact, factIn(given, fact));
}

/** Sets a fact in a result that is being filled in for a player who stays at `level`. */
export function setFact(
  result: Record<string, FactValue>,
  level: number,
  name: string,
  value: FactValue,
): void {
  if (name === 'levelGap') result.enemyLevel = Math.max(1, level + Number(value));
  else if (name === 'enemyLevel') result.enemyLevel = Math.max(1, Number(value));
  else if (name === 'won') Object.assign(result, nextStreaks(undefined, value as boolean));
  else result[name] = value;
}
