// Each way that a link can fall must come to `total × a + b`, which chain/sketch.ts relies on.
// A text longer than about 36 characters is cut short on a phone's payout.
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
  gamble('Casino', 'dice', 'Pairs pay 250. A 7 snaps the chain', casino(250)),
];

export const LINK_BOONS: readonly LinkBoon[] = [
  adder('Tip Jar', 'jar', '+110 XP', adds(110)),
  adder('Nest Egg', 'egg', '+9 XP for each of your levels', adds('9 * level', 'level')),
  adder('Inferno', 'flame', '+15 XP a win in your streak', adds('15 * winStreak', 'winStreak')),
  adder('Bounty', 'coin', 'The battle’s base XP again', adds('baseXp', 'baseXp')),

  multiplier('Raise', 'chips', '×1.4', makes('total * 1.4')),
  multiplier(
    'Giant Slayer',
    'target',
    '×1.3, or ×1.7 on a tougher foe',
    makes('total * (tough ? 1.7 : 1.3)', 'tough'),
  ),
  multiplier(
    'Last Stand',
    'heart-empty',
    '×1.3, and 0.3 for each life lost',
    makes('total * (1.3 + 0.3 * livesLost)', 'livesLost'),
  ),
  multiplier('Old Friends', 'rings', '×1.5, ×2 or ×3 by starter links kept', {
    ...makes('total * (starters == 3 ? 3 : 1 + starters / 2)', 'starters'),
    from: 3,
  }),
  multiplier('Loan Shark', 'fin', '×1.6, then he takes 100 XP', {
    ...makes('total * 1.6 - 100'),
    from: 3,
  }),
  multiplier('Cash Out', 'purse', '×1.5, and the chain ends here', {
    link: { type: 'adjust', to: 'total * 1.5', stop: true },
    reads: [],
  }),

  gamble('High Roller', 'crown', 'Pairs pay 1000. A 7 snaps the chain', {
    ...casino(1000),
    from: 2,
  }),
  gamble('Whale', 'whale', 'Pairs pay 1300. A 7 snaps the chain', { ...casino(1300), from: 6 }),
  gamble('Dice Cup', 'cup', '+40 XP a pip on one die', adds('40 * roll(6)')),
  gamble(
    'Even Money',
    'scales',
    '×2 if a die shows 4 to 6, else ×0.9',
    makes('total * (roll(6) >= 4 ? 2 : 0.9)'),
  ),
  gamble(
    'Let It Ride',
    'bomb',
    '×1.75, but a 7 wipes the total',
    makes('roll(6) + roll(6) == 7 ? 0 : total * 1.75'),
  ),
  gamble(
    'Horseshoe',
    'horseshoe',
    '×1, and 0.3 for each other gamble',
    makes('total * (1 + 0.3 * (gambles - 1))', 'gambles'),
  ),

  style('Cool Head', 'shield', '+160 a guarded heavy blow, up to 2', {
    ...onlyIf({ guards: { min: 1 } }, adds('160 * min(guards, 2)', 'guards')),
    from: 2,
  }),
  style('Not a Scratch', 'heart', '+4 XP for each 1% of health left', {
    ...adds('4 * healthLeft', 'healthLeft'),
    from: 3,
  }),
  style(
    'Hot Hand',
    'six',
    '×1.45, or ×2 after a lucky six',
    makes('total * (sixes > 0 ? 2 : 1.45)', 'sixes'),
  ),
  style(
    'Showstopper',
    'star',
    '×1.8 if a riposte or your skill wins',
    onlyIf({ finisher: ['riposte', 'skill'] }, makes('total * 1.8', 'finisher')),
  ),
  style(
    'Quick Draw',
    'hourglass',
    '×1.9, less 0.1 for each turn taken',
    onlyIf({ rounds: { max: 8 } }, makes('total * (1.9 - rounds / 10)', 'rounds')),
  ),
];
