import {
  AddStat,
  DoubleAttack,
  DoubleDefence,
  NoBonuses,
  ScaleStat,
  type ModifierOptions,
  type SavedModifiers,
} from '../../rules/index.js';
import { effects } from '../modifiers.js';
import type { Move, Stats } from '../state.js';

export interface Enemy {
  name: string;
  /** At level 1. */
  stats: Stats;
  /** Modifiers that it brings to the battle. */
  traits?: SavedModifiers;
  /** Its moves, turn by turn, round and round. The dice choose among a turn's moves. */
  pattern: Move[][];
}

const blow = (name: string, power = 100): Move => ({ name, power });
const heavy = (name: string, power = 220): Move => ({ name, power, heavy: true });
/** Casting it again renews it. */
const named = (label: string, turns?: number): ModifierOptions => ({
  id: label,
  label,
  maxStacks: 1,
  ...(turns && { turns }),
});

/** The keys name the pictures in assets/enemies. */
export const ENEMIES = {
  goblin: {
    name: 'Goblin',
    stats: { attack: 7, defence: 1, maxHealth: 36 },
    pattern: [
      [{ ...blow('Frenzy', 70), self: effects(new DoubleAttack(named('Frenzy', 2))) }],
      [heavy('Wild Swing', 140)],
      [blow('Stab', 80), blow('Kick', 60)],
      [blow('Stab')],
    ],
  },
  slime: {
    name: 'Slime',
    stats: { attack: 8, defence: 0, maxHealth: 43 },
    pattern: [
      [
        blow('Slap'),
        { ...blow('Goo', 60), foe: effects(new ScaleStat('attack', 60, named('Gooed', 1))) },
      ],
      [blow('Slap'), { ...blow('Slurp'), drain: 100 }],
      [heavy('Belly Flop')],
    ],
  },
  bat: {
    name: 'Bat',
    stats: { attack: 9, defence: 1, maxHealth: 35 },
    pattern: [
      [{ ...blow('Bite'), drain: 50 }, heavy('Dive', 190)],
      [{ ...blow('Screech', 50), foe: effects(new ScaleStat('attack', 75, named('Dazed', 2))) }],
      [{ ...blow('Bite'), drain: 50 }, heavy('Dive', 190)],
    ],
  },
  skeleton: {
    name: 'Skeleton',
    stats: { attack: 9, defence: 2, maxHealth: 36 },
    traits: effects(new AddStat('defence', 2, named('Old Armour'))),
    pattern: [
      [
        blow('Slash'),
        { ...blow('Bone Wall', 60), self: effects(new DoubleDefence(named('Bone Wall', 1))) },
      ],
      [heavy('Cleave'), blow('Slash', 120)],
      [{ ...blow('Bone Wall', 60), self: effects(new DoubleDefence(named('Bone Wall', 1))) }],
      [heavy('Cleave')],
    ],
  },
  hexer: {
    name: 'Hexer',
    stats: { attack: 9, defence: 1, maxHealth: 42 },
    pattern: [
      [{ ...blow('Hex', 50), foe: effects(new NoBonuses(named('Hex', 2))), foeAt: 1 }],
      [{ ...blow('Spark'), pierce: true }, heavy('Doom Bolt')],
      [{ ...blow('Spark'), pierce: true }],
      [heavy('Doom Bolt')],
    ],
  },
  mimic: {
    name: 'Mimic',
    stats: { attack: 10, defence: 2, maxHealth: 42 },
    traits: effects(new ScaleStat('defence', 300, named('Shut Tight', 1))),
    pattern: [
      [blow('Lick', 70), heavy('Ambush', 180)],
      [blow('Snap', 110)],
      [heavy('Chomp'), blow('Snap', 110)],
    ],
  },
  ogre: {
    name: 'Ogre',
    stats: { attack: 11, defence: 1, maxHealth: 46 },
    traits: effects(new ScaleStat('maxHealth', 120, named('Full Belly', 4))),
    pattern: [
      [{ name: 'Roar', power: 0, self: effects(new ScaleStat('attack', 130, named('Rage', 3))) }],
      [heavy('Club Smash'), blow('Stomp')],
      [blow('Stomp')],
      [heavy('Club Smash')],
    ],
  },
  'pit-boss': {
    name: 'Pit Boss',
    stats: { attack: 10, defence: 2, maxHealth: 56 },
    traits: effects(new ScaleStat('attack', 115, named('House Edge'))),
    pattern: [
      [blow('Claw'), { ...blow('Rake', 80), drain: 100 }],
      [heavy('Fire Breath', 250)],
      [
        {
          ...blow('Table Limit', 60),
          foe: effects(new NoBonuses(named('Table Limit', 1))),
          foeAt: 3,
        },
      ],
      [
        { name: 'All In', power: 0, self: effects(new DoubleAttack(named('All In', 1))) },
        blow('Claw'),
      ],
      [heavy('Tail Sweep', 180)],
    ],
  },
} satisfies Record<string, Enemy>;
