// Saves hold a prize by its name, so never rename or remove one. Attack gets no flat bonus: a Riposte
// acts before the buffs do, and would then not quite double it.
import type { FullRulebook } from '../../../rules/internal.js';
import type { Entry } from '../card.js';

type Buff = NonNullable<FullRulebook['buffs']>[string];

const prize = (
  name: string,
  icon: string,
  text: string,
  stats: Buff['stats'],
  more?: Partial<Buff>,
): Entry & { buff: Buff } => ({
  name,
  icon,
  text,
  buff: { stats, ...more },
});

export const PRIZES = [
  prize('Whetstone', 'sword', '+10% attack', { attack: { percent: 10 } }),
  prize('Loaded Blade', 'dagger', '+20% attack, −8% health', {
    attack: { percent: 20 },
    maxHealth: { percent: -8 },
  }),
  prize('Chip Mail', 'shield', '+2 defence', { defence: { add: 2 } }),
  prize('Poker Face', 'cards', '+40% defence', { defence: { percent: 40 } }),
  prize('Hearty Stew', 'heart', '+10 health', { maxHealth: { add: 10 } }),
  prize('Troll Blood', 'potion', '+10% health', { maxHealth: { percent: 10 } }),
  // Several would fell any foe with the first blow.
  prize(
    'Opening Bet',
    'lightning',
    '×1.4 attack on the first turn',
    { attack: { times: 1.4 } },
    { turns: 1, maxStacks: 1 },
  ),
];
