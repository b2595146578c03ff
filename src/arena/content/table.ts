import type { CreatureModifier } from '../../rules/index.js';
import type { FullRulebook } from '../../rules/internal.js';
import type { Entry, LinkBoon, LinkDraft } from './card.js';
import type { ENEMIES } from './enemies.js';

export interface Encounter {
  enemy: keyof typeof ENEMIES;
  level: number;
  baseXp: number;
}

export interface Stage {
  /** Names the picture in assets/backdrops. */
  place: 'forest' | 'crypt' | 'vault';
  /** The player chooses among them. The first is the easiest, and the default. */
  foes: readonly Encounter[];
  /** The payout that a win must reach for the table's prize. */
  stake?: number;
  /** A win that misses the stake costs a life. */
  marked?: boolean;
}

/** It may be taken more than once. With no `create`, it is the rulebook's buff of its name. */
export interface StatBoon extends Entry {
  create?: (names: { id: string; label: string }) => CreatureModifier;
}

/** A link that the house puts into the chain for one battle. */
export interface HouseRule extends Omit<Entry, 'text'> {
  /** The slot behind which it stands. */
  after: number;
  /** Of the stage's stake, so that a harsh rule asks for less. */
  share: number;
  /** Given the stage's stake. With no link, it runs the one before it again. */
  rule: (stake: number) => { text: string; link?: LinkDraft };
}

/** One way to play Seven Out. The engine and the screens know a table only by these fields. */
export interface Table {
  id: string;
  name: string;
  icon: string;
  pitch: string;
  /** Unless the Lab offers others. */
  rules: () => FullRulebook;
  /** The cards of the rulebook's own links. */
  starters: readonly LinkBoon[];
  /** By hero: one more link to start with. */
  heroLinks?: Readonly<Record<string, LinkBoon>>;
  /** The cards of links that only saves still hold. */
  retired?: readonly LinkBoon[];
  /** The seed gives one of `rules` to each stage from `from` on. */
  house?: { from: number; rules: readonly HouseRule[] };
  /**
   * The most links that a chain holds. Where there is a limit, a link may be turned down, and a
   * defeat returns to camp.
   */
  slots?: number;
  stages: readonly Stage[];
  /** How many boons of each kind a camp offers. */
  camp: { stats: number; links: number };
  /** How many stat boons it offers first, when the stake was met. */
  prizes?: number;
  statBoons: readonly StatBoon[];
  linkBoons: readonly LinkBoon[];
}
