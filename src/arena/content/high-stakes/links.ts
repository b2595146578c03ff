// Each way that a link can fall must come to `total × a + b`, which chain/sketch.ts relies on.
import type { Family, LinkBoon } from '../table.js';

type Rule = Pick<LinkBoon, 'link' | 'reads' | 'from'>;

const adds = (xp: number | string, ...reads: NonNullable<Rule['reads']>): Rule => ({
  link: { type: 'bonus', xp },
  reads,
});
const makes = (to: string, ...reads: NonNullable<Rule['reads']>): Rule => ({
  link: { type: 'adjust', to },
  reads,
});
const onlyIf = (when: unknown, rule: Rule): Rule => ({ ...rule, link: { ...rule.link, when } });
const casino = (xp: number): Rule => ({ link: { type: 'casino', xp }, reads: [] });

const cardsOf =
  (family: Family) =>
  (name: string, icon: string, text: string, rule: Rule): LinkBoon => ({
    name,
    icon,
    text,
    family,
    ...rule,
  });

const adder = cardsOf('adder');
const multiplier = cardsOf('multiplier');
const gamble = cardsOf('gamble');
const style = cardsOf('style');

export const STARTERS: readonly LinkBoon[] = [
  adder("Beginner's Luck", 'clover', '+25 XP at level 1', {
    link: { type: 'level', level: 1, xp: 25 },
    reads: ['level'],
  }),
  adder('On Fire', 'flame', '+25 XP on a streak of 3 wins', {
    link: { type: 'win-streak', wins: 3, xp: 25 },
    reads: ['winStreak'],
  }),
  gamble('Casino', 'dice', 'A pair pays 120. A 7 snaps the chain', casino(120)),
];

export const LINK_BOONS: readonly LinkBoon[] = [
  adder('Tip Jar', 'jar', '+50 XP', adds(50)),
  adder('Nest Egg', 'egg', '+5 XP for each of your levels', adds('5 * level', 'level')),
  adder(
    'Inferno',
    'flame',
    '+10 XP for each win in your streak',
    adds('10 * winStreak', 'winStreak'),
  ),
  adder('Bounty', 'coin', 'The battle’s base XP again', adds('baseXp', 'baseXp')),

  multiplier('Raise', 'chips', '×1.4', makes('total * 1.4')),
  multiplier(
    'Giant Slayer',
    'target',
    '×1.1, or ×1.7 against the tougher foe',
    makes('total * (tough ? 1.7 : 1.1)', 'tough'),
  ),
  multiplier(
    'Last Stand',
    'heart-empty',
    '×1.2, and 0.4 more for each life lost',
    makes('total * (1.2 + 0.4 * livesLost)', 'livesLost'),
  ),
  multiplier(
    'Old Friends',
    'rings',
    '×1, and 0.4 more for each starting link kept',
    makes('total * (1 + 0.4 * starters)', 'starters'),
  ),
  multiplier('Loan Shark', 'fin', '×1.8, then he takes 100 XP', makes('total * 1.8 - 100')),
  multiplier('Cash Out', 'purse', '×1.5, and the chain ends here', {
    link: { type: 'adjust', to: 'total * 1.5', stop: true },
    reads: [],
  }),

  gamble('High Roller', 'crown', 'A pair pays 450. A 7 snaps the chain', casino(450)),
  gamble('Whale', 'whale', 'A pair pays 800. A 7 snaps the chain', { ...casino(800), from: 5 }),
  gamble('Dice Cup', 'cup', 'One die: +18 XP a pip', adds('18 * roll(6)')),
  gamble(
    'Even Money',
    'scales',
    'One die: ×2 on 4 or more, or else ×0.9',
    makes('total * (roll(6) >= 4 ? 2 : 0.9)'),
  ),
  gamble(
    'Let It Ride',
    'bomb',
    'Two dice: ×1.8, but a 7 wipes the total',
    makes('roll(6) + roll(6) == 7 ? 0 : total * 1.8'),
  ),
  gamble(
    'Horseshoe',
    'horseshoe',
    '×1, and 0.2 more for each gamble, this too',
    makes('total * (1 + 0.2 * gambles)', 'gambles'),
  ),

  style(
    'Cool Head',
    'shield',
    '+40 XP a heavy blow guarded, up to 3',
    onlyIf({ guards: { min: 1 } }, adds('40 * min(guards, 3)', 'guards')),
  ),
  style(
    'Not a Scratch',
    'heart',
    '+1 XP for each 1% of health left',
    adds('healthLeft', 'healthLeft'),
  ),
  style(
    'Hot Hand',
    'six',
    '×1.2, or ×2 if you struck a lucky six',
    makes('total * (sixes > 0 ? 2 : 1.2)', 'sixes'),
  ),
  style(
    'Showstopper',
    'star',
    '×1.7 if a riposte or your skill wins',
    onlyIf({ finisher: ['riposte', 'skill'] }, makes('total * 1.7', 'finisher')),
  ),
  style(
    'Quick Draw',
    'hourglass',
    '×1.6 for a win within 5 turns',
    onlyIf({ won: true, rounds: { max: 5 } }, makes('total * 1.6', 'won', 'rounds')),
  ),
];
