// All that a run is. It is plain JSON, and holds copies of the moves and boons in play, so a save
// stays good when the content tables change.
import type {
  Character,
  Creature,
  DiceState,
  FightResult,
  Link,
  Rulebook,
  SavedModifiers,
} from '../rules/index.js';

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

export interface Battle {
  hero: Fighter;
  enemy: Fighter;
  enemyLevel: number;
  baseXp: number;
  /** The enemy's moves, turn by turn, round and round. The dice choose among a turn's moves. */
  pattern: Move[][];
  intent: Move;
  skill: Skill;
  cooldown: number;
  /** Turns played. */
  rounds: number;
  damageDealt: number;
  damageTaken: number;
  dice: DiceState;
}

export type Boon = { name: string; icon: string; text: string } & (
  { kind: 'modifier'; modifier: SavedModifiers } | { kind: 'link'; link: Link }
);

/** What one link of the XP chain did after a battle. */
export interface LinkResult {
  id: string;
  type: string;
  label: string;
  outcome: 'awarded' | 'passed' | 'stopped' | 'skipped';
  xp: number;
  rolls: number[];
  reason: string;
}

export interface Payout {
  kind: 'payout';
  battle: Battle;
  result: FightResult;
  links: LinkResult[];
  levelBefore: number;
}

export interface Camp {
  kind: 'camp';
  result: FightResult;
  /** Empty once one is taken. */
  offers: Boon[];
}

export type Phase =
  { kind: 'battle'; battle: Battle } | Payout | Camp | { kind: 'over'; won: boolean };

export interface LogLine {
  /** Counts up through the run. */
  id: number;
  text: string;
}

export interface Run {
  seed: string;
  heroId: string;
  skill: Skill;
  character: Character;
  /** The stat chain with which the hero enters each battle. */
  modifiers: SavedModifiers;
  /** The rules as the run began. */
  rulebook: Rulebook;
  /** The XP chain as it stands: the rulebook's links and the boons', in the player's order. */
  links: Link[];
  /** Which of the battles this is, from 0. A lost battle is fought again. */
  stage: number;
  /** Battles finished, won or lost. */
  fought: number;
  lives: number;
  streaks: { winStreak: number; loseStreak: number };
  earned: { id: string; xp: number; times: number }[];
  phase: Phase;
  log: LogLine[];
}
