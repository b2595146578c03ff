import type { Encounter, Stage, Table } from '../table.js';
import { HOUSE_RULES } from './house-rules.js';
import { HERO_LINKS, LINK_BOONS, STARTERS } from './links.js';
import { PRIZES } from './prizes.js';
import { RETIRED } from './retired.js';
import { RULES } from './rules.js';

type Foe = [enemy: Encounter['enemy'], level: number, baseXp: number];

const stage = (place: Stage['place'], stake: number, ...foes: Foe[]): Stage => ({
  place,
  stake,
  foes: foes.map(([enemy, level, baseXp]) => ({ enemy, level, baseXp })),
});

const marked = (plain: Stage): Stage => ({ ...plain, marked: true });

export const HIGH_STAKES: Table = {
  id: 'high-stakes',
  name: 'High Stakes',
  icon: 'chips',
  pitch: 'Build a chain that multiplies. Hit the stake.',
  rules: () => RULES,
  starters: STARTERS,
  heroLinks: HERO_LINKS,
  retired: RETIRED,
  house: { from: 2, rules: HOUSE_RULES },
  slots: 6,
  stages: [
    stage('forest', 50, ['goblin', 1, 30]),
    stage('forest', 400, ['slime', 2, 35], ['bat', 4, 70]),
    stage('forest', 950, ['bat', 6, 40], ['ogre', 5, 80]),
    marked(stage('forest', 750, ['ogre', 6, 50], ['skeleton', 9, 100])),
    stage('crypt', 2400, ['skeleton', 8, 60], ['mimic', 9, 120]),
    stage('crypt', 3200, ['hexer', 9, 70], ['goblin', 14, 140]),
    stage('crypt', 3600, ['goblin', 14, 80], ['skeleton', 15, 160]),
    marked(stage('crypt', 1900, ['mimic', 11, 90], ['slime', 15, 180])),
    stage('vault', 4000, ['skeleton', 16, 100], ['ogre', 16, 200]),
    stage('vault', 4600, ['bat', 17, 110], ['hexer', 17, 220]),
    stage('vault', 5000, ['ogre', 16, 120], ['mimic', 19, 240]),
    marked(stage('vault', 5000, ['pit-boss', 17, 150], ['pit-boss', 20, 300])),
  ],
  camp: { stats: 0, links: 3 },
  prizes: 3,
  statBoons: PRIZES,
  linkBoons: LINK_BOONS,
};
