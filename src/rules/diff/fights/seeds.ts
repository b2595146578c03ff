import { standInHero } from '../../data/character.js';
import { fightOf, tiedTo, without, type Given } from '../../data/fight.js';
import type { Dice } from '../../dice/dice.js';
import { typicalFightOf } from '../../rulebook/using/typical-fight.js';
import type { Version } from '../parts.js';
import type { Space } from '../search/space.js';

const TYPICAL_FIGHTS = 8;

/** The fights to start from: plain ones, then both files' typical fights and examples. */
export function seedsOf(versions: readonly Version[], space: Space, dice: Dice): Given[] {
  const plain: Given[] = [
    { baseXp: 100 },
    { baseXp: 1000, level: Math.min(10, space.cap), levelGap: 0 },
  ];
  const typical = versions.flatMap((version) => typicalFights(version, space.cap, dice));
  const examples = versions
    .flatMap(({ rulebook }) => rulebook.examples ?? [])
    .map(({ given }) => given);
  const read = new Set(space.names.flatMap(tiedTo));
  return [...plain, ...typical, ...examples].map((given) => {
    const unread = Object.keys(given).filter((name) => !read.has(name));
    return { ...space.required, ...without(given, unread) };
  });
}

function typicalFights(version: Version, cap: number, dice: Dice): Given[] {
  if (!version.rulebook.typicalFight) return [];
  const fight = typicalFightOf(version);
  return Array.from({ length: TYPICAL_FIGHTS }, (_, at) => {
    const level = Math.ceil((cap * (at + 0.5)) / TYPICAL_FIGHTS);
    try {
      // Only a career knows the streaks.
      const given = without(fight(standInHero(level), dice) as Given, ['winStreak', 'loseStreak']);
      fightOf({ ...given, level });
      return [{ ...given, level }];
    } catch {
      // The level table says so.
      return [];
    }
  }).flat();
}
