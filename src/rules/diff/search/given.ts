import type { Character } from '../../data/character.js';
import type { FightResult } from '../../data/fight-result.js';
import { facts as builtIn, isBuiltIn, readFact } from '../../scope/facts.js';
import type { FactDeclaration, FactValue } from '../../scope/own-facts.js';
import type { Given } from '../result.js';

type Numbers = Record<string, number>;

const USUAL = { level: 1, enemyLevel: 1, levelGap: 0, winStreak: 1, rounds: 1 };

/** The built-in facts, declared as a game's own are. */
export const BUILT_IN_FACTS: ReadonlyMap<string, FactDeclaration> = /* @__PURE__ */ new Map(
  /* @__PURE__ */ Object.entries(builtIn).map(([name, { label, min }]) => [
    name,
    name === 'won'
      ? { kind: 'boolean', label, default: true }
      : { kind: 'whole', label, min, default: USUAL[name as keyof typeof USUAL] ?? 0 },
  ]),
);

/** Facts that say the same thing in other words, so that a fight gives at most one of each list. */
const TIED = [
  ['won', 'winStreak', 'loseStreak'],
  ['enemyLevel', 'levelGap'],
];

/** A fact and those that change when it does. */
export function tiedTo(name: string): readonly string[] {
  return TIED.find((names) => names.includes(name)) ?? [name];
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
  const { level = 1, levelGap = 0 } = next as Numbers;
  if (level + levelGap < 1) {
    if (name === 'levelGap') next.level = 1 - levelGap;
    else next.levelGap = 1 - level;
  }
  return next;
}

/** What `fightOf` makes, many times more quickly, for fights that the search made itself. */
export function uncheckedFight(given: Given): [Character, FightResult] {
  const {
    level = 1,
    levelGap,
    winStreak,
    loseStreak,
    rounds = 1,
    baseXp = 0,
  } = given as Partial<Numbers>;
  const {
    enemyLevel = levelGap === undefined ? 1 : level + levelGap,
    damageDealt = 0,
    damageTaken = 0,
  } = given as Partial<Numbers>;
  const won = (given.won as boolean) ?? (winStreak === undefined ? !loseStreak : winStreak > 0);
  const fight = {
    won,
    winStreak: Number(won),
    loseStreak: Number(!won),
    rounds,
    damageDealt,
    damageTaken,
    enemyLevel,
    baseXp,
  };
  return [{ name: 'Hero', level, xp: 0, stats: {} }, Object.assign(fight, given)];
}

/** The value of a fact in a fight, whether it is given, follows from another or is the default. */
export function factIn(
  given: Given,
  name: string,
  declared?: FactDeclaration,
): FactValue | undefined {
  if (isBuiltIn(name)) {
    const value = readFact(name, ...uncheckedFight(given));
    return name === 'won' ? value === 1 : value;
  }
  return Object.hasOwn(given, name) ? given[name] : declared?.default;
}

/** The same fight, with the enemy given by this fact, which then stays when the level changes. */
export function holding(given: Given, name: 'enemyLevel' | 'levelGap'): Given {
  return withFact(given, name, factIn(given, name));
}

export function keyOfFight(given: Given): string {
  let key = '';
  for (const name of Object.keys(given).sort()) key += `${name}=${given[name]}\0`;
  return key;
}
