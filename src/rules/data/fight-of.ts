import { record, wholeNumber } from '../checks.js';
import { createCharacter, type Character } from './character.js';
import { createFightResult, type FightResult } from './fight-result.js';
import { hidden, hide } from './hidden.js';

/** Facts by name, a game's own too. */
export type FactValues = Readonly<Record<string, number | boolean | string | undefined>>;

/** A player or a fight result, which may carry a game's own facts. */
export type WithFacts<Value> = Value | (Value & Readonly<Record<string, unknown>>);

const STAND_IN: unique symbol = /* @__PURE__ */ Symbol.for('xp-chain.stand-in');

/** The default character, for when nobody gave one. What it has gives way to a fact's own default. */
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

/**
 * The player and the result that some facts describe, as in an example's `given`. The factories fill
 * in the rest, and a game's own facts go on the result: `chain.handle(...fightOf({ party: 4 }))`.
 */
export function fightOf(given: FactValues): [Character, FightResult] {
  const { level, ...others } = record('The facts', given);
  const player = standInHero(level as number | undefined);
  return [player, resultOf(others, player.level)];
}

/** A checked result from facts, in which `levelGap` may stand for `enemyLevel`. `settled` wins. */
export function resultOf(
  given: Readonly<Record<string, unknown>>,
  level: number,
  settled: Partial<FightResult> = {},
): FightResult {
  const { won, winStreak, loseStreak, rounds, damageDealt, damageTaken, enemyLevel, baseXp } =
    given;
  const builtIn = {
    won,
    winStreak,
    loseStreak,
    rounds,
    damageDealt,
    damageTaken,
    enemyLevel,
    baseXp,
  };
  Object.assign(builtIn, settled);
  if (given.levelGap !== undefined) {
    const gap = wholeNumber('levelGap', given.levelGap, 1 - level);
    builtIn.enemyLevel ??= level + gap;
    if (builtIn.enemyLevel !== level + gap) {
      throw new RangeError(`At level ${level}, a levelGap of ${gap} is enemyLevel ${level + gap}.`);
    }
  }
  const result = createFightResult(builtIn as Partial<FightResult>) as FightResult &
    Record<string, unknown>;
  for (const name of Object.keys(given)) {
    if (!(name in result) && name !== 'levelGap') result[name] = given[name];
  }
  return result;
}
