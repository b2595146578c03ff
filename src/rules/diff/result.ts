import type Fraction from 'fraction.js';
import type { Given, Interval } from '../data/fight.js';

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

interface Caused {
  /** Where there are several edits, the places in `edits` of those that have a part in this row. */
  readonly edits?: readonly number[];
}

/** The mean pay of the typical fight at one level. */
export interface TypicalChange {
  readonly level: number;
  readonly before: number;
  readonly after: number;
  /** Typical fights differ from one another, and these are the means of a sample. */
  readonly sampled?: true;
}

/** How far a number without limits was taken. */
export interface FactRange extends Interval {
  readonly name: string;
}

/** The exact mean of all that a fight pays, base XP included, under each file. */
export interface FightChange extends Caused {
  readonly given: Given;
  readonly before: Fraction;
  readonly after: Fraction;
  /** Facts that `given` leaves at their defaults, but on which this change depends. */
  readonly defaults?: Given;
  /** Exact odds cost too much, so the means are of 1,000 plays. */
  readonly sampled?: true;
}

/** A fight on which only one file fails. */
interface FightFailure {
  readonly given: Given;
  readonly fails: 'before' | 'after';
  readonly error: string;
}

/** A level under one file. Without a typical fight it has no `fightsSoFar`. */
export interface LevelStart {
  readonly total: number;
  readonly fightsSoFar?: number;
  /** The fights may be over 3% off. */
  readonly rough?: true;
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

/** The typical fights that it takes to leave a level, where they differ beyond sampling error. */
export interface PaceChange {
  readonly level: number;
  readonly before: number;
  readonly after: number;
  readonly rough?: true;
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
export interface StatChange extends Caused {
  readonly stat: string;
  readonly buffs: readonly string[];
  readonly given: Given;
  readonly before: number | null;
  readonly after: number | null;
  /** Each of `buffs` has a `source` of its own. */
  readonly fromMany?: true;
  /** Why, if that file fails on this creature. */
  readonly error?: string;
}

/** The review of a change to a rulebook. */
export interface RulebookDiff {
  readonly edits: readonly RulebookEdit[];
  /** How many fights were compared. */
  readonly tried: number;
  /** Every fight that was not compared is proved to fare like one that was, and no edit reaches a stat. */
  readonly exhaustive: boolean;
  readonly ranges: readonly FactRange[];
  /** At up to 5 levels. Empty without a typical fight, or if it is proved to pay the same. */
  readonly typical: readonly TypicalChange[];
  /** Fights that pay more, for each edit and at the extreme. The largest change in XP is first. */
  readonly winners: readonly FightChange[];
  /** The same for fights that pay less. */
  readonly losers: readonly FightChange[];
  /** Fights with the same mean but other odds, as when `2d6` becomes `7`. */
  readonly reshaped: readonly FightChange[];
  readonly failures: readonly FightFailure[];
  /** A row for each level, or none if neither the XP nor the fights of any level move. */
  readonly levels: readonly LevelChange[];
  readonly toLeave: readonly PaceChange[];
  /** The first level that typical fights no longer reach. */
  readonly unreachable?: number;
  readonly examples: readonly ExampleChange[];
  readonly stats: readonly StatChange[];
  /** A sentence for each name that is gone, and that saves or a game's code may hold. */
  readonly breaks: readonly string[];
  /** Those of `fights`, `stats` and `levels` that were compared only in part. */
  readonly incomplete: readonly string[];
  /** What could not be compared, and why. */
  readonly notes: readonly string[];
}

export function hasFights(
  diff: Pick<RulebookDiff, 'winners' | 'losers' | 'reshaped' | 'failures'>,
): boolean {
  return [diff.winners, diff.losers, diff.reshaped, diff.failures].some(({ length }) => length > 0);
}
