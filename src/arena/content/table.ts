import type {
  CreatureModifier,
  facts,
  Rulebook,
  RulebookDraft,
  SavedModifiers,
} from '../../rules/index.js';
import type { ENEMIES } from './enemies.js';
import type { FACTS } from './facts.js';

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
}

interface Entry {
  name: string;
  /** Names the picture in assets/icons. */
  icon: string;
  text: string;
}

/** It may be taken more than once. */
export interface StatBoon extends Entry {
  create: (names: { id: string; label: string }) => CreatureModifier;
}

export type Family = 'adder' | 'multiplier' | 'gamble' | 'style';

/** It is not offered to a chain that has it. */
export interface LinkBoon extends Entry {
  /** As in a rulebook file. */
  link: RulebookDraft['chain'][number];
  family?: Family;
  /** Every fact that it depends on. With these, a payout quotes `text` and not the link's formula. */
  reads?: readonly (keyof typeof facts | keyof typeof FACTS)[];
  /** The first stage before which it is offered. */
  from?: number;
}

/** One way to play Seven Out. The engine and the screens know a table only by these fields. */
export interface Table {
  id: string;
  name: string;
  icon: string;
  pitch: string;
  /** Unless the Lab offers others. */
  rules: () => Rulebook;
  /** The cards of the rulebook's own links. */
  starters: readonly LinkBoon[];
  /** The most links that a chain holds. Where there is a limit, a link may be turned down. */
  slots?: number;
  /** The hero's stat chain at the start. */
  modifiers: SavedModifiers;
  stages: readonly Stage[];
  /** How many boons of each kind a camp offers. */
  camp: { stats: number; links: number };
  /** How many stat boons it offers first, when the stake was met. */
  prizes?: number;
  statBoons: readonly StatBoon[];
  linkBoons: readonly LinkBoon[];
}
