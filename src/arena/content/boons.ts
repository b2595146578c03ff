import { AddStat, ScaleStat } from '../../rules/index.js';
import type { LinkBoon } from './card.js';
import type { StatBoon } from './table.js';

export const STAT_BOONS: readonly StatBoon[] = [
  {
    name: 'Whetstone',
    icon: 'sword',
    text: '+2 attack',
    create: (names) => new AddStat('attack', 2, names),
  },
  {
    name: 'Loaded Blade',
    icon: 'dagger',
    text: '+12% attack',
    create: (names) => new ScaleStat('attack', 112, names),
  },
  {
    name: 'Chip Mail',
    icon: 'shield',
    text: '+2 defence',
    create: (names) => new AddStat('defence', 2, names),
  },
  {
    name: 'Poker Face',
    icon: 'cards',
    text: '+40% defence',
    create: (names) => new ScaleStat('defence', 140, names),
  },
  {
    name: 'Hearty Stew',
    icon: 'heart',
    text: '+10 health',
    create: (names) => new AddStat('maxHealth', 10, names),
  },
  {
    name: 'Troll Blood',
    icon: 'potion',
    text: '+14% health',
    create: (names) => new ScaleStat('maxHealth', 114, names),
  },
  {
    name: 'Opening Bet',
    icon: 'lightning',
    text: '+50% attack on the first turn',
    create: (names) => new ScaleStat('attack', 150, { ...names, turns: 1 }),
  },
  {
    name: 'Liquid Courage',
    icon: 'flask',
    text: '+18 health for the first 3 turns',
    create: (names) => new AddStat('maxHealth', 18, { ...names, turns: 3 }),
  },
];

export const LINK_BOONS: readonly LinkBoon[] = [
  {
    name: 'High Roller',
    icon: 'dice',
    text: 'A pair pays 200 XP. A 7 snaps the chain',
    link: { type: 'casino', xp: 200 },
  },
  {
    name: 'Coin Toss',
    icon: 'coin',
    text: '70 XP, half of the time',
    link: { type: 'bonus', chance: 50, xp: 70 },
  },
  {
    name: 'Jackpot',
    icon: 'crown',
    text: '300 XP, one time in ten',
    link: { type: 'bonus', chance: 10, xp: 300 },
  },
  {
    name: 'Quick Draw',
    icon: 'hourglass',
    text: '65 XP for a win within 4 turns',
    link: { type: 'bonus', when: { won: true, rounds: { max: 4 } }, xp: 65 },
  },
  {
    name: 'Battle Scars',
    icon: 'skull',
    text: '55 XP if you took 40 damage or more',
    link: { type: 'bonus', when: { damageTaken: { min: 40 } }, xp: 55 },
  },
  {
    name: 'Giant Slayer',
    icon: 'target',
    text: 'Double XP for beating a higher level',
    link: { type: 'bonus', when: { won: true, levelGap: { min: 1 } }, percent: 100 },
  },
  {
    name: 'Inferno',
    icon: 'flame',
    text: '55 XP on a win streak of 5 or more',
    link: { type: 'win-streak', wins: 5, xp: 55 },
  },
  {
    name: 'Insurance',
    icon: 'heart-empty',
    text: '200 XP when you lose a battle',
    link: { type: 'bonus', when: { won: false }, xp: 200 },
  },
];
