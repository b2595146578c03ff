// A text longer than about 36 characters is cut short on a phone's payout. Saves hold a link's rule
// and not its text, so a card whose rule changes leaves its old self in retired.ts.
import type { LinkBoon } from '../card.js';
import { adder, adds, casino, gamble, makes, multiplier, onlyIf, rides, style } from './cards.js';

export const STARTERS: readonly LinkBoon[] = [
  adder('On Fire', 'flame', '+100 XP on a streak of 3 wins', {
    link: { type: 'win-streak', wins: 3, xp: 100 },
  }),
  gamble('Casino', 'dice', 'Pairs pay 600. A 7 snaps the chain', casino(600)),
];

export const HERO_LINKS: Readonly<Record<string, LinkBoon>> = {
  knight: adder(
    'Ransom',
    'crown',
    'Tops up to 120 XP, plus 20 a level',
    makes('max(total, 120 + 20 * level)'),
  ),
  cardsharp: adder(
    'Spare Ace',
    'cards',
    'Doubles the total, adding up to 80',
    makes('total + min(total, 80)'),
  ),
  witch: gamble(
    'Black Cat',
    'cat',
    '+160 XP, but a 7 triples instead',
    makes('roll(6) + roll(6) == 7 ? total * 3 : total + 160'),
  ),
};

export const LINK_BOONS: readonly LinkBoon[] = [
  adder('Nest Egg', 'egg', '+16 XP for each of your levels', adds('16 * level')),
  adder('Inferno', 'flame', '+40 XP a win in your streak', adds('40 * winStreak')),
  adder('Bounty', 'coin', 'Twice the battle’s base XP', adds('2 * baseXp')),
  adder(
    'Round Up',
    'jar',
    'Tops up to the next multiple of 500',
    makes('500 * floor(total / 500) + 500'),
  ),
  adder(
    'VIP Pass',
    'ticket',
    '+400 XP on a total of 500 or more',
    makes('total >= 500 ? total + 400 : total'),
    3,
  ),

  multiplier(
    'Long Shot',
    'chips',
    '×3 on a total under 400',
    makes('total * (total < 400 ? 3 : 1)'),
  ),
  multiplier(
    'Giant Slayer',
    'target',
    '×1.5, or ×2 on a tougher foe',
    makes('total * (tough ? 2 : 1.5)'),
  ),
  multiplier(
    'Last Stand',
    'heart-empty',
    '×1.55, and 0.3 for each life lost',
    makes('total * (1.55 + 0.3 * livesLost)'),
  ),
  multiplier(
    'Old Friends',
    'rings',
    '×1.5, ×2, ×4 by starting links kept',
    makes('total * (starters == 3 ? 4 : 1 + starters / 2)'),
    3,
  ),
  multiplier('Loan Shark', 'fin', '×1.6, then he takes 100 XP', makes('total * 1.6 - 100'), 3),
  multiplier('Cash Out', 'purse', '×1.6, and the chain ends here', {
    link: { type: 'adjust', to: 'total * 1.6', stop: true },
  }),

  gamble('Whale', 'whale', 'Pairs pay 4000. A 7 snaps the chain', casino(4000), 4),
  gamble('Dice Cup', 'cup', '+80 XP a pip on one die', adds('80 * roll(6)')),
  gamble(
    'Even Money',
    'scales',
    '×2.4 if a die shows 4 to 6, else ×0.9',
    makes('total * (roll(6) >= 4 ? 2.4 : 0.9)'),
  ),
  gamble('Let It Ride', 'bomb', '×2, but a 7 wipes the total', rides(2)),
  gamble(
    'Horseshoe',
    'horseshoe',
    '×1, and 0.35 for each other gamble',
    makes('total * (1 + 0.35 * (gambles - 1))'),
  ),
  gamble('Insurance', 'umbrella', '×1.4; no 7 can hurt your next slot', {
    ...makes('total * 1.4'),
    insures: true,
  }),

  style(
    'Cool Head',
    'shield',
    '×1.35, or ×1.6 if you guard a heavy',
    makes('total * (guards > 0 ? 1.6 : 1.35)'),
  ),
  style('Not a Scratch', 'heart', '+7 XP for each 1% of health left', adds('7 * healthLeft'), 2),
  style('Hot Hand', 'six', '×1.3, or ×2 after a lucky six', makes('total * (sixes > 0 ? 2 : 1.3)')),
  style(
    'Showman',
    'star',
    '×1, and 0.5 per other style link',
    {
      ...makes('total * (1 + 0.5 * (styles - 1))'),
      needs: 'styles',
    },
    2,
  ),
  style(
    'Quick Draw',
    'hourglass',
    '×2 less 0.1 a turn; ×1 from turn 9',
    onlyIf({ rounds: { max: 8 } }, makes('total * (2 - 0.1 * rounds)')),
  ),
];
