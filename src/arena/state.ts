// All that a run is. It is plain JSON, and holds copies of the moves and boons in play, so a save
// stays good when the content tables change. A field added since the first saves is optional.
import type {
  Character,
  Creature,
  DiceState,
  FightResult,
  SavedModifiers,
} from '../rules/index.js';
import type { FullLink, FullRulebook } from '../rules/internal.js';

export const LIVES = 3;

export type Stat = 'attack' | 'defence' | 'maxHealth';
export type Stats = Record<Stat, number>;
export type Side = 'hero' | 'enemy';

/** What a fighter does with a turn. */
export interface Move {
  name: string;
  /** Percent of the attack stat. 0 is no blow. */
  power: number;
  /** Guarding against it earns a Riposte. */
  heavy?: boolean;
  /** Ignores defence. */
  pierce?: boolean;
  /** The percent of the damage that comes back as health. */
  drain?: number;
  /** The enemy loses the move that it was about to make. */
  stun?: boolean;
  self?: SavedModifiers;
  foe?: SavedModifiers;
  /** Where `foe` enters the foe's chain. Default: the end. */
  foeAt?: number;
}

export interface Skill {
  move: Move;
  icon: string;
  text: string;
  /** Turns to wait after each use. */
  cooldown: number;
}

export interface Fighter {
  /** The hero's or enemy's id, which names its picture. */
  id: string;
  base: Creature;
  modifiers: SavedModifiers;
  health: number;
}

export const FINISHERS = ['none', 'strike', 'riposte', 'skill'] as const;

/** What the hero has pulled off in a battle. */
export interface Feats {
  /** Heavy blows guarded. */
  guards: number;
  /** Lucky sixes struck. */
  sixes: number;
  /** The blow that felled the enemy. */
  finisher: (typeof FINISHERS)[number];
}

export const NO_FEATS: Feats = { guards: 0, sixes: 0, finisher: 'none' };

/** How a battle was fought. `healthLeft` is in percent. */
export type Style = Feats & { healthLeft: number };

export interface Battle {
  hero: Fighter;
  enemy: Fighter;
  enemyLevel: number;
  baseXp: number;
  /** The payout to reach for a prize. */
  stake?: number;
  /** A win that misses the stake costs a life. */
  marked?: boolean;
  /** The enemy's moves, turn by turn, round and round. The dice choose among a turn's moves. */
  pattern: Move[][];
  intent: Move;
  skill: Skill;
  cooldown: number;
  /** Turns played. */
  rounds: number;
  damageDealt: number;
  damageTaken: number;
  feats?: Feats;
  dice: DiceState;
}

export type Boon = { name: string; icon: string; text: string } & (
  { kind: 'modifier'; modifier: SavedModifiers } | { kind: 'link'; link: FullLink }
);

/** A battle's rule of the house. */
export interface House {
  name: string;
  icon: string;
  text: string;
  /** The slot behind which it stands. */
  after: number;
  /** With none, it runs the link before it again. */
  link?: FullLink;
  /** In place of the stage's. */
  stake: number;
}

/** What one link of the XP chain did after a battle. */
export interface LinkResult {
  id: string;
  type: string;
  label: string;
  outcome: 'awarded' | 'passed' | 'stopped' | 'skipped';
  /** How much it changed the total, which may be downwards. */
  xp: number;
  /** What it multiplied the total by, if that is all it did. */
  factor?: number;
  /** The total after it, to a tenth, if that is not whole. */
  total?: number;
  rolls: number[];
  reason: string;
}

export interface Payout {
  kind: 'payout';
  battle: Battle;
  result: FightResult;
  links: LinkResult[];
  levelBefore: number;
  /** Why the chain could not be worked out, in which case it paid nothing. */
  failure?: string;
}

export interface Camp {
  kind: 'camp';
  result: FightResult;
  style?: Style;
  /** Empty once the choosing is over. */
  offers: Boon[];
  /** While `offers` is a stake's prize: the camp's usual offers, which come next. */
  later?: Boon[];
}

export type Phase =
  { kind: 'battle'; battle: Battle } | Payout | Camp | { kind: 'over'; won: boolean };

export interface LogLine {
  /** Counts up through the run. */
  id: number;
  text: string;
}

export interface Run {
  /** Default: Classic. */
  tableId?: string;
  seed: string;
  heroId: string;
  skill: Skill;
  character: Character;
  /** The stat chain with which the hero enters each battle. */
  modifiers: SavedModifiers;
  /** The rules as the run began. */
  rulebook: FullRulebook;
  /**
   * The XP chain as it stands: the rulebook's links and the boons', in the player's order. At camp
   * it may have one link more than the table has slots, and the last is then left behind.
   */
  links: FullLink[];
  /** Which of the battles this is, from 0. A lost battle is fought again. */
  stage: number;
  /** Which of the stage's foes the player faces. Default: the first. */
  foe?: number;
  /** Of the battle being fought or, at camp, the next one. */
  house?: House;
  /** The stages whose stake was met. */
  stakesMet?: number[];
  /** The most that one battle with a stake has paid. */
  bestPayout?: number;
  /** Battles finished, won or lost. */
  fought: number;
  lives: number;
  streaks: { winStreak: number; loseStreak: number };
  earned: { id: string; xp: number; times: number }[];
  phase: Phase;
  log: LogLine[];
}
