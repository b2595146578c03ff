import { itemAt } from '../pick.js';
import type { Stats } from '../state.js';
import { ENEMIES, type Enemy } from './enemies.js';

interface Encounter {
  enemy: keyof typeof ENEMIES;
  level: number;
  baseXp: number;
  /** Names the picture in assets/backdrops. */
  place: 'forest' | 'crypt' | 'vault';
}

export const BATTLES: readonly Encounter[] = [
  { enemy: 'goblin', level: 1, baseXp: 30, place: 'forest' },
  { enemy: 'slime', level: 2, baseXp: 35, place: 'forest' },
  { enemy: 'bat', level: 3, baseXp: 40, place: 'forest' },
  { enemy: 'ogre', level: 3, baseXp: 50, place: 'forest' },
  { enemy: 'skeleton', level: 5, baseXp: 50, place: 'crypt' },
  { enemy: 'hexer', level: 6, baseXp: 55, place: 'crypt' },
  { enemy: 'goblin', level: 9, baseXp: 60, place: 'crypt' },
  { enemy: 'mimic', level: 8, baseXp: 70, place: 'crypt' },
  { enemy: 'skeleton', level: 11, baseXp: 70, place: 'vault' },
  { enemy: 'hexer', level: 10, baseXp: 75, place: 'vault' },
  { enemy: 'ogre', level: 12, baseXp: 80, place: 'vault' },
  { enemy: 'pit-boss', level: 13, baseXp: 100, place: 'vault' },
];

/** Percent of its level-1 stats that an enemy gains with each level. */
const GROWTH: Stats = { attack: 31, defence: 12, maxHealth: 17 };

/** The enemy of a stage, grown to its level. */
export function foeAt(stage: number): Enemy & { id: string; level: number; baseXp: number } {
  const { enemy: id, level, baseXp } = itemAt(BATTLES, stage);
  const enemy: Enemy = ENEMIES[id];
  const grown = (stat: keyof Stats): number =>
    Math.floor((enemy.stats[stat] * (100 + GROWTH[stat] * (level - 1))) / 100);
  const stats = {
    attack: grown('attack'),
    defence: grown('defence'),
    maxHealth: grown('maxHealth'),
  };
  return { ...enemy, id, level, baseXp, stats };
}
