import { fightOf, standInHero } from '../../data/fight-of.js';
import type { Dice } from '../../dice/dice.js';
import type { RulebookOptions } from '../../rulebook/link-type.js';
import { typicalFight } from '../../rulebook/using/typical-fight.js';
import type { Given } from '../result.js';
import type { Version } from '../version.js';
import { tiedTo, without } from './given.js';
import type { Space } from './space.js';

const TYPICAL_FIGHTS = 8;

/** The fights to start from: plain ones, then both files' typical fights and examples. */
export function seedsOf(
  versions: readonly Version[],
  space: Space,
  dice: Dice,
  options: RulebookOptions,
): Given[] {
  const plain: Given[] = [
    { baseXp: 100 },
    { baseXp: 1000, level: Math.min(10, space.cap), levelGap: 0 },
  ];
  const typical = versions.flatMap((version) => typicalFights(version, space.cap, dice, options));
  const examples = versions
    .flatMap(({ rulebook }) => rulebook.examples ?? [])
    .map(({ given }) => given);
  const read = new Set(space.names.flatMap(tiedTo));
  return [...plain, ...typical, ...examples].map((given) => {
    const unread = Object.keys(given).filter((name) => !read.has(name));
    return { ...space.required, ...without(given, unread) };
  });
}

function typicalFights(
  { rulebook }: Version,
  cap: number,
  dice: Dice,
  options: RulebookOptions,
): Given[] {
  if (!rulebook.typicalFight) return [];
  const fight = typicalFight(rulebook as never, options);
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
