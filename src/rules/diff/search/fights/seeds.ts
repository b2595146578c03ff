import { standInHero } from '../../../data/character.js';
import { nextStreaks, type Streaks } from '../../../data/fight-result.js';
import { fightOf, tiedTo, withFact, without, type Given } from '../../../data/fight.js';
import { seededDice } from '../../../dice/seeded-dice.js';
import { typicalFightOf } from '../../../rulebook/using/typical-fight.js';
import type { Version } from '../../files/parts.js';
import { QuickDice, Random } from '../random.js';
import { Space } from '../space.js';

const TYPICAL_FIGHTS = 8;
const RANDOM_FIGHTS = 100;

/** The fights that both files speak of: their typical fights and their examples. */
export function ownFightsOf(versions: readonly Version[], space: Space): Given[] {
  const levels = Array.from({ length: TYPICAL_FIGHTS }, (_, at) =>
    Math.ceil((space.cap * (at + 0.5)) / TYPICAL_FIGHTS),
  );
  const typical = versions.flatMap((version) =>
    levels.flatMap((level): Given[] => {
      try {
        return version.rulebook.typicalFight ? [typicalFights(version, level)()] : [];
      } catch {
        // The level table says so.
        return [];
      }
    }),
  );
  const examples = versions.flatMap(({ rulebook }) => rulebook.examples ?? []);
  return asRead([...typical, ...examples.map(({ given }) => given)], space);
}

export function plainFights(space: Space): Given[] {
  return asRead(
    [{ baseXp: 100 }, { baseXp: 1000, level: Math.min(10, space.cap), levelGap: 0 }],
    space,
  );
}

/** With the facts that the files need, and without those that they never read. */
function asRead(fights: readonly Given[], space: Space): Given[] {
  const read = new Set(space.names.flatMap(tiedTo));
  return fights.map((given) => {
    const unread = Object.keys(given).filter((name) => !read.has(name));
    return { ...space.required, ...without(given, unread) };
  });
}

/** Gives one typical fight after another. Two files get the same dice for each. */
export function typicalFights(version: Version, level: number): () => Given {
  const [fight, hero, seeds] = [typicalFightOf(version), standInHero(level), seededDice(level)];
  let streaks: Streaks | undefined;
  return () => {
    const facts = fight(hero, new QuickDice(seeds.roll(2 ** 32))) as Given;
    streaks = nextStreaks(streaks, facts.won as boolean);
    const given = { ...facts, ...streaks, level };
    fightOf(given);
    return given;
  };
}

/** Fights with about half of their facts anywhere in their range, as places to climb from. */
export function randomFights(space: Space, random: Random): Given[] {
  const values = new Map(space.names.map((name) => [name, space.valuesOf(name)]));
  return Array.from({ length: RANDOM_FIGHTS }, () =>
    [...values]
      .filter(() => random.oneIn(2))
      .reduce((given, [name, all]) => withFact(given, name, random.pick(all)), space.required),
  );
}
