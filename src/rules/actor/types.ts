// What a game sees of an actor. `Names` comes from `xp-chain types`, and makes a wrong name a compile error.
import type { FightResult } from '../data/fight-result.js';
import type { FactValues, Given } from '../data/fight.js';
import type { Dice } from '../dice/dice.js';
import type { Amount, BuffOptions, FullBuff } from '../modifiers/buffs/definitions.js';
import type { ModifierChain, RemoveOptions } from '../modifiers/chain.js';
import type { CreatureModifier } from '../modifiers/modifier.js';
import type { LevelProgress } from '../progression/levels.js';
import type { RulebookProblem } from '../rulebook/error.js';
import type { Rulebook } from '../rulebook/rulebook.js';
import type { XpBonusChain } from '../xp/chain.js';
import type { Step } from '../xp/explain.js';

/** The names in one rulebook. As it stands here, any name is allowed. */
export interface RuleNames {
  readonly stat: string;
  readonly buff: string;
  readonly tag: string;
  readonly slot: string;
  /** The game's own facts, each with its type. */
  readonly facts: object;
}

/** `Known`, if the names are known. */
type Typed<Names extends RuleNames, Known> = string extends Names['stat'] ? FactValues : Known;

type Optional<Values> = { readonly [Name in keyof Values]?: Values[Name] | undefined };

/** A creature's own stats, its facts, and its `level` or `xp`. */
export type ActorGiven<Names extends RuleNames> = Typed<
  Names,
  Optional<Record<Names['stat'] | 'level' | 'xp', number> & Omit<Names['facts'], Names['stat']>>
>;

/** The facts of one fight. The level is the actor's. */
type FightFacts<Names extends RuleNames> = Typed<
  Names,
  Optional<FightResult & { levelGap: number } & Names['facts']>
>;

interface AddOptions<Names extends RuleNames, Own extends string> extends Omit<
  BuffOptions,
  'given'
> {
  readonly tags?: readonly (Names['tag'] | Own)[] | undefined;
  readonly slot?: Names['slot'] | Own | undefined;
  readonly given?: Typed<Names, Optional<{ level: number } & Names['facts']>> | undefined;
}

/** A buff's name, a buff written in place, or a modifier. */
type Addable<Names extends RuleNames, Own extends string> =
  | Names['buff']
  | CreatureModifier
  | (Omit<FullBuff, 'stats'> & {
      readonly id: string;
      readonly stats: { readonly [Stat in Names['stat']]?: Readonly<Record<string, Amount>> };
    } & Pick<AddOptions<Names, Own>, 'source' | 'given'>);

/** What XP did to an actor. */
export interface Growth {
  /** All that was paid, even if the level cap left no room for it. */
  readonly xp: number;
  readonly levelsGained: number;
}

/** What one fight paid. */
export interface Earnings extends Growth {
  /** Those of the chain's `explain`. They are worked out only if they are read. */
  readonly steps: readonly Step[];
}

/** An actor as JSON. It names the file's buffs, so a balance patch reaches it. */
export interface SavedActor {
  readonly version: number;
  readonly level: number;
  readonly xp: number;
  readonly winStreak: number;
  readonly loseStreak: number;
  /** The own stats and the facts that it was given. */
  readonly given: Given;
  readonly modifiers: unknown;
}

/**
 * One creature's state in a running game. A call that throws changes nothing. `Own` is the ids, tags
 * and slots that the game adds to the file's, through buffs written in place.
 */
export interface Actor<Names extends RuleNames = RuleNames, Own extends string = never> {
  /** Every stat of the file, with buffs on. It is the same object until something changes. */
  readonly stats: Readonly<Record<Names['stat'], number>>;
  readonly level: number;
  /** The lifetime total. */
  readonly xp: number;
  /** For an XP bar. */
  readonly progress: LevelProgress;
  /** The buffs as they stand, each with the time that it has left. */
  readonly modifiers: ModifierChain;

  /** Changes own stats, facts, the `level` or the `xp`. All else stays. */
  set(given: ActorGiven<Names>): void;
  /** Puts a buff on, as a chain's `with` does. Put on again, a buff with ranks goes up one. */
  add(buff: Addable<Names, Own>, options?: AddOptions<Names, Own>): void;
  /** Takes buffs off, as a chain's `without` does. One that is not on is no error, if the file has it. */
  remove(
    which:
      | Names['buff']
      | Own
      | { readonly tag: Names['tag'] | Own }
      | { readonly slot: Names['slot'] | Own }
      | { readonly source: string | number },
    options?: RemoveOptions,
  ): void;
  /** How many copies are on, from all sources. */
  count(buff: Names['buff'] | Own): number;
  /** The stats that `add` would change: for a tooltip, or a level-up card. */
  preview(
    buff: Addable<Names, Own>,
    options?: AddOptions<Names, Own>,
  ): { readonly stat: Names['stat']; readonly before: number; readonly after: number }[];
  /** How each stat comes about, step by step: the `explain` of its `modifiers`. */
  explain(): ReturnType<ModifierChain['explain']>;
  /** Lets time pass, in the unit of the buffs' `turns`. Gives the id of each copy that wore off. */
  tick(elapsed?: number): readonly (Names['buff'] | Own)[];
  /** Pays one fight through the chain, with buffs on, and keeps the streaks. Without `dice`, unpredictable ones. */
  earn(fight?: FightFacts<Names>, dice?: Dice): Earnings;
  /** Pays XP past the chain, as for a quest. */
  grant(xp: number): Growth;
  /** For `restore`. `JSON.stringify` calls it. */
  toJSON(): SavedActor;
}

/** A rulebook that is checked and ready for a game. */
export interface LoadedRules<Names extends RuleNames = RuleNames> {
  /** A new actor with no buffs. Left out, a stat is 0, the level is 1, and a fact is its default. */
  readonly actor: <Own extends string = never>(given?: ActorGiven<Names>) => Actor<Names, Own>;
  /** The actor that `toJSON` saved, under these rules. */
  readonly restore: <Own extends string = never>(saved: unknown) => Actor<Names, Own>;
  /** Where the file almost surely does not mean what it says. */
  readonly warnings: readonly (RulebookProblem & { readonly code: string })[];
  /** The file as plain data, with its labels and `meta`. */
  readonly rulebook: Rulebook;
  /** The XP chain, for `odds` and the other analyses. */
  readonly chain: XpBonusChain;
}
