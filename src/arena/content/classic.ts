import { LINK_BOONS, STAT_BOONS } from './boons.js';
import { classicRulebook } from './classic-rules.js';
import type { Encounter, Stage, Table } from './table.js';

export const BATTLES: readonly (Encounter & Pick<Stage, 'place'>)[] = [
  { enemy: 'goblin', level: 1, baseXp: 30, place: 'forest' },
  { enemy: 'slime', level: 2, baseXp: 35, place: 'forest' },
  { enemy: 'bat', level: 3, baseXp: 40, place: 'forest' },
  { enemy: 'ogre', level: 3, baseXp: 50, place: 'forest' },
  { enemy: 'skeleton', level: 5, baseXp: 50, place: 'crypt' },
  { enemy: 'hexer', level: 6, baseXp: 55, place: 'crypt' },
  { enemy: 'goblin', level: 9, baseXp: 60, place: 'crypt' },
  { enemy: 'mimic', level: 8, baseXp: 70, place: 'crypt' },
  { enemy: 'skeleton', level: 11, baseXp: 70, place: 'vault' },
  { enemy: 'hexer', level: 10, baseXp: 75, place: 'vault' },
  { enemy: 'ogre', level: 12, baseXp: 80, place: 'vault' },
  { enemy: 'pit-boss', level: 13, baseXp: 100, place: 'vault' },
];

export const CLASSIC: Table = {
  id: 'classic',
  name: 'Classic',
  icon: 'clover',
  pitch: 'The first link to pay ends the chain.',
  rules: classicRulebook,
  starters: [],
  stages: BATTLES.map(({ place, ...foe }) => ({ place, foes: [foe] })),
  camp: { stats: 2, links: 1 },
  statBoons: STAT_BOONS,
  linkBoons: LINK_BOONS,
};
