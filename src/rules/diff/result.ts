import type Fraction from 'fraction.js';
import type { Given } from '../data/fight.js';

/** One thing that was added, removed, moved or changed. */
export interface RulebookEdit {
  readonly kind: 'added' | 'removed' | 'moved' | 'changed';
  /** Such as `chain[3].to`: in the new file, or in the old one for what was removed. */
  readonly path: string;
  /** The edit in words. */
  readonly text: string;
  /** For an edit of a link: its id, after those of the groups around it. */
  readonly link?: readonly string[];
}

/** The exact mean of all that a fight pays, base XP included, under each file. */
export interface FightChange {
  readonly given: Given;
  readonly before: Fraction;
  readonly after: Fraction;
  /** Facts that `given` leaves at their defaults, but on which this change depends. */
  readonly defaults?: Given;
}

/** A fight on which only one file fails. */
export interface FightFailure {
  readonly given: Given;
  readonly fails: 'before' | 'after';
  readonly error: string;
}

/** A level under one file. Without a typical fight it has no `fightsSoFar`. */
export interface LevelStart {
  readonly total: number;
  readonly fightsSoFar?: number;
}

export interface LevelChange {
  readonly level: number;
  /** Left out where that file has no such level. */
  readonly before?: LevelStart;
  readonly after?: LevelStart;
  /** The new level of a character who has just reached this one, and keeps their XP. */
  readonly becomes?: number;
  /** The same for one who is a point short of the next level. */
  readonly becomesAtMost?: number;
}

/** An example's result under each file's rules: `null` where they give an error. */
export interface ExampleChange {
  readonly name: string;
  /** For a buff example, which has a result for each stat that it lists. */
  readonly stat?: string;
  readonly expected: number;
  readonly before: number | null;
  readonly after: number | null;
}

/** A stat of a creature that is `given`, with those of `buffs` on that each file has: `null` where a file gives none. */
export interface StatChange {
  readonly stat: string;
  readonly buffs: readonly string[];
  readonly given: Given;
  readonly before: number | null;
  readonly after: number | null;
  /** Why, if that file fails on this creature. */
  readonly error?: string;
}

/** The review of a change to a rulebook. */
export interface RulebookDiff {
  readonly edits: readonly RulebookEdit[];
  /** How many fights were compared. */
  readonly tried: number;
  /**
   * Every fight that was not compared is proved to fare like one that was, or not to change; and
   * each stat that an edit reaches is in `stats`.
   */
  readonly exhaustive: boolean;
  /** Up to 5 unlike fights that pay more, the largest change in XP first. */
  readonly winners: readonly FightChange[];
  /** The same for fights that pay less. */
  readonly losers: readonly FightChange[];
  /** Up to 5 fights with the same mean but other odds, as when `2d6` becomes `7`. */
  readonly reshaped: readonly FightChange[];
  readonly failures: readonly FightFailure[];
  /** A row for each level, or none if neither the XP nor the fights of any level move. */
  readonly levels: readonly LevelChange[];
  readonly examples: readonly ExampleChange[];
  readonly stats: readonly StatChange[];
  /** What could not be compared, and why. */
  readonly notes: readonly string[];
}
