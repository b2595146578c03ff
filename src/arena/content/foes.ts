import { itemAt } from '../pick.js';
import type { Run, Stats } from '../state.js';
import { ENEMIES, type Enemy } from './enemies.js';
import { stageOf, type Seat } from './tables.js';

/** Percent of its level-1 stats that an enemy gains with each level. */
const GROWTH: Stats = { attack: 31, defence: 12, maxHealth: 17 };

type Foe = Enemy & { id: string; level: number; baseXp: number };

/** One of a stage's enemies, grown to its level. */
export function foeAt(stage: number, seat: Seat = {}, choice = 0): Foe {
  const { enemy: id, level, baseXp } = itemAt(stageOf({ ...seat, stage }).foes, choice);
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

/** The enemy that the run faces. */
export const foeOf = (run: Seat & Pick<Run, 'stage' | 'foe'>): Foe =>
  foeAt(run.stage, run, run.foe);
