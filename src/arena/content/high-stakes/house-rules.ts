import type { HouseRule } from '../table.js';
import { makes } from './cards.js';

const limitFor = (stake: number): number => 10 * Math.ceil(stake / 160);

export const HOUSE_RULES: readonly HouseRule[] = [
  {
    name: 'The Ceiling',
    icon: 'gate',
    after: 2,
    share: 0.7,
    rule: (stake) => ({
      text: `Caps the total at ${limitFor(stake)}`,
      ...makes(`min(total, ${limitFor(stake)})`),
    }),
  },
  {
    name: 'The Rake',
    icon: 'rake',
    after: 4,
    share: 0.6,
    rule: () => ({ text: 'Takes half of the total', ...makes('total / 2') }),
  },
  {
    name: 'Encore',
    icon: 'encore',
    after: 1,
    share: 1.5,
    rule: () => ({ text: 'The first link runs again' }),
  },
  {
    name: 'Cold Dice',
    icon: 'snow',
    after: 5,
    share: 1,
    rule: () => ({
      text: 'Two dice: a 7 takes half',
      ...makes('total * (roll(6) + roll(6) == 7 ? 0.5 : 1)'),
    }),
  },
  {
    name: 'The Wheel',
    icon: 'wheel',
    after: 2,
    share: 1,
    rule: () => ({
      text: '×2 if a die shows 4 to 6, else ×0.5',
      ...makes('total * (roll(6) >= 4 ? 2 : 0.5)'),
    }),
  },
  {
    name: 'Double Take',
    icon: 'encore',
    after: 3,
    share: 2,
    rule: () => ({ text: 'The third link runs again' }),
  },
  {
    name: 'Last Call',
    icon: 'bell',
    after: 4,
    share: 0.65,
    rule: () => ({ text: 'The chain ends here', link: { type: 'gate', when: {} } }),
  },
];
