import { DoubleAttack, NoBonuses } from '../../rules/index.js';
import { effects } from '../modifiers.js';
import type { Skill, Stats } from '../state.js';

export interface Hero {
  /** Also names the picture in assets/heroes. */
  id: string;
  name: string;
  stats: Stats;
  skill: Skill;
}

export const HEROES: readonly Hero[] = [
  {
    id: 'knight',
    name: 'Knight',
    stats: { attack: 12, defence: 2, maxHealth: 44 },
    skill: {
      icon: 'lightning',
      text: 'A light blow that cancels the enemy’s next move.',
      cooldown: 4,
      move: { name: 'Shield Bash', power: 60, stun: true },
    },
  },
  {
    id: 'cardsharp',
    name: 'Cardsharp',
    stats: { attack: 12, defence: 1, maxHealth: 44 },
    skill: {
      icon: 'cards',
      text: 'A light blow, then attack is doubled for two turns.',
      cooldown: 4,
      move: {
        name: 'Double Down',
        power: 50,
        self: effects(new DoubleAttack({ id: 'double-down', label: 'Double Down', turns: 2 })),
      },
    },
  },
  {
    id: 'witch',
    name: 'Witch',
    stats: { attack: 12, defence: 1, maxHealth: 47 },
    skill: {
      icon: 'potion',
      text: 'Drains health through armour, and jinxes the enemy’s buffs.',
      cooldown: 4,
      move: {
        name: 'Jinx',
        power: 90,
        pierce: true,
        drain: 50,
        foe: effects(new NoBonuses({ id: 'jinx', label: 'Jinx', turns: 2 })),
        foeAt: 0,
      },
    },
  },
];
