import * as v from 'valibot';
import { fightOf, type Character, type FightResult } from '../../rules/index.js';
import { declaredFacts, fittingValue, knownFacts } from '../facts.js';
import type { Facts, FactValue, WithFacts } from '../facts.js';

export const MAX_FACT = 1_000_000_000;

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
    /** What was chosen for a game's own facts. The rules may have changed since: read `factsOf`. */
    own: v.optional(v.record(v.string(), v.union([v.number(), v.boolean(), v.string()]))),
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
  const { won, level, streak, levelGap, rounds, damageDealt, damageTaken, baseXp } = fight;
  return {
    won,
    [won ? 'winStreak' : 'loseStreak']: streak,
    enemyLevel: level + levelGap,
    ...{ rounds, damageDealt, damageTaken, baseXp },
  };
}

/** A value that suits it for each of the rulebook's own facts, and for no other. */
export function ownFacts({ own }: Fight, rulebook: WithFacts): Facts {
  return Object.fromEntries(
    declaredFacts(rulebook).map((fact) => [fact.name, fittingValue(fact, own?.[fact.name])]),
  );
}

/** The whole fight as these rules see it: fit for `fightOf`, and for an example's `given`. */
export function factsOf(fight: Fight, rulebook: WithFacts): Facts {
  return { level: fight.level, ...resultOptions(fight), ...ownFacts(fight, rulebook) };
}

export function playerAndResult(fight: Fight, rulebook: WithFacts = {}): [Character, FightResult] {
  return fightOf(factsOf(fight, rulebook));
}

/** The fight with one fact changed, and whatever must follow. A new level keeps the level gap. */
export function withFact(fight: Fight, name: string, value: FactValue): Fight {
  const builtIn = knownFacts({}).find((fact) => fact.name === name);
  if (!builtIn) return { ...fight, own: { ...fight.own, [name]: value } };
  if (name === 'won') return { ...fight, won: value === true };

  const number = Math.min(Number(fittingValue(builtIn, value)), MAX_FACT);
  if (name === 'winStreak' || name === 'loseStreak') {
    const won = (name === 'winStreak') === number > 0;
    return { ...fight, won, streak: number || (won === fight.won ? fight.streak : 1) };
  }
  const next =
    name === 'enemyLevel'
      ? { ...fight, levelGap: number - fight.level }
      : { ...fight, [name]: number };
  // No enemy is below level 1.
  return { ...next, levelGap: Math.max(next.levelGap, 1 - next.level) };
}

/** The Lab's fight for an example's `given`, with the own facts of any of these rules. */
export function fightOfGiven(given: Facts, ...rulebooks: WithFacts[]): Fight {
  const names = rulebooks.flatMap(({ facts = {} }) => Object.keys(facts));
  const fight = fightFrom(...fightOf(given), {});
  const own = Object.entries(given).filter(([name]) => names.includes(name));
  return own.length > 0 ? { ...fight, own: Object.fromEntries(own) } : fight;
}

/** The Lab's fight for a player and a result, such as `fightOf` makes from an example. */
export function fightFrom(player: Character, result: FightResult, rulebook: WithFacts): Fight {
  const given: Readonly<Record<string, unknown>> = { ...player.stats, ...player, ...result };
  // The level comes before the enemy's level, as it must.
  const names = knownFacts(rulebook).filter(({ name }) => given[name] !== undefined);
  return names.reduce(
    (fight, fact) => withFact(fight, fact.name, fittingValue(fact, given[fact.name])),
    FIRST_WIN,
  );
}
