import { AddPercent, AddStat, ScaleStat } from '../../../rules/index.js';
import type { StatBoon } from '../table.js';

/** A flat bonus goes ahead of the multipliers, so the stat chain needs no tending. */
const FIRST = { priority: -1 };

export const STAT_BOONS: readonly StatBoon[] = [
  {
    name: 'Whetstone',
    icon: 'sword',
    text: '+3 attack',
    create: (names) => new AddStat('attack', 3, { ...names, ...FIRST }),
  },
  {
    name: 'Loaded Blade',
    icon: 'dagger',
    text: '+14% attack',
    create: (names) => new ScaleStat('attack', 114, names),
  },
  {
    name: 'Chip Mail',
    icon: 'shield',
    text: '+3 defence',
    create: (names) => new AddStat('defence', 3, { ...names, ...FIRST }),
  },
  {
    name: 'Poker Face',
    icon: 'cards',
    text: '+60% of base defence, which grows with your level',
    create: (names) => new AddPercent('defence', 60, { ...names, ...FIRST }),
  },
  {
    name: 'Hearty Stew',
    icon: 'heart',
    text: '+15 health',
    create: (names) => new AddStat('maxHealth', 15, { ...names, ...FIRST }),
  },
  {
    name: 'Troll Blood',
    icon: 'potion',
    text: '+18% of base health, which grows with your level',
    create: (names) => new AddPercent('maxHealth', 18, { ...names, ...FIRST }),
  },
  {
    name: 'Opening Bet',
    icon: 'lightning',
    text: '+60% attack on the first turn',
    // Several would fell any foe with the first blow.
    create: (names) => new ScaleStat('attack', 160, { ...names, turns: 1, exclusive: 'opener' }),
  },
];
