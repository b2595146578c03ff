// Cards that are no longer offered, and that a saved run may still hold.
import type { LinkBoon } from '../card.js';
import { adder, adds, casino, gamble, makes, multiplier, onlyIf, rides, style } from './cards.js';

export const RETIRED: readonly LinkBoon[] = [
  adder("Beginner's Luck", 'clover', '+25 XP at level 1', {
    link: { type: 'level', level: 1, xp: 25 },
  }),
  adder('On Fire', 'flame', '+25 XP on a streak of 3 wins', {
    link: { type: 'win-streak', wins: 3, xp: 25 },
  }),
  adder('Nest Egg', 'egg', '+9 XP for each of your levels', adds('9 * level')),
  adder('Inferno', 'flame', '+15 XP a win in your streak', adds('15 * winStreak')),
  multiplier(
    'Giant Slayer',
    'target',
    '×1.3, or ×1.7 on a tougher foe',
    makes('total * (tough ? 1.7 : 1.3)'),
  ),
  multiplier(
    'Last Stand',
    'heart-empty',
    '×1.3, and 0.3 for each life lost',
    makes('total * (1.3 + 0.3 * livesLost)'),
  ),
  adder('Bounty', 'coin', 'The battle’s base XP again', adds('baseXp')),
  multiplier('Cash Out', 'purse', '×1.5, and the chain ends here', {
    link: { type: 'adjust', to: 'total * 1.5', stop: true },
  }),
  adder('Tip Jar', 'jar', '+110 XP', adds(110)),
  multiplier('Raise', 'chips', '×1.4', makes('total * 1.4')),
  multiplier(
    'Old Friends',
    'rings',
    '×1.5, ×2 or ×3 by starter links kept',
    makes('total * (starters == 3 ? 3 : 1 + starters / 2)'),
  ),
  gamble('Casino', 'dice', 'Pairs pay 250. A 7 snaps the chain', casino(250)),
  gamble('Whale', 'whale', 'Pairs pay 1300. A 7 snaps the chain', casino(1300)),
  gamble('Dice Cup', 'cup', '+40 XP a pip on one die', adds('40 * roll(6)')),
  gamble(
    'Even Money',
    'scales',
    '×2 if a die shows 4 to 6, else ×0.9',
    makes('total * (roll(6) >= 4 ? 2 : 0.9)'),
  ),
  gamble('Let It Ride', 'bomb', '×1.75, but a 7 wipes the total', rides(1.75)),
  gamble(
    'Horseshoe',
    'horseshoe',
    '×1, and 0.3 for each other gamble',
    makes('total * (1 + 0.3 * (gambles - 1))'),
  ),
  gamble('High Roller', 'crown', 'Pairs pay 1000. A 7 snaps the chain', casino(1000)),
  style(
    'Hot Hand',
    'six',
    '×1.45, or ×2 after a lucky six',
    makes('total * (sixes > 0 ? 2 : 1.45)'),
  ),
  style('Cool Head', 'shield', '+160 a guarded heavy blow, up to 2', adds('160 * min(guards, 2)')),
  style('Not a Scratch', 'heart', '+4 XP for each 1% of health left', adds('4 * healthLeft')),
  style(
    'Quick Draw',
    'hourglass',
    '×1.9, less 0.1 for each turn taken',
    makes('total * (1.9 - rounds / 10)'),
  ),
  style(
    'Showstopper',
    'star',
    '×1.8 if a riposte or your skill wins',
    onlyIf({ finisher: ['riposte', 'skill'] }, makes('total * 1.8')),
  ),
];
