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
    stage('forest', 550, ['slime', 2, 35], ['bat', 4, 105]),
    stage('forest', 1600, ['bat', 5, 40], ['ogre', 6, 120]),
    marked(stage('forest', 1300, ['ogre', 6, 50], ['skeleton', 11, 150])),
    stage('crypt', 4200, ['skeleton', 9, 60], ['mimic', 11, 180]),
    stage('crypt', 5800, ['hexer', 9, 70], ['goblin', 17, 210]),
    stage('crypt', 6400, ['goblin', 14, 80], ['skeleton', 18, 240]),
    marked(stage('crypt', 3700, ['mimic', 11, 90], ['slime', 17, 270])),
    stage('vault', 7600, ['skeleton', 16, 100], ['ogre', 19, 300]),
    stage('vault', 8400, ['bat', 17, 110], ['hexer', 20, 330]),
    stage('vault', 9000, ['ogre', 17, 120], ['mimic', 22, 360]),
    marked(stage('vault', 7400, ['pit-boss', 20, 150], ['pit-boss', 23, 450])),
  ],
  camp: { stats: 0, links: 3 },
  prizes: 3,
  statBoons: PRIZES,
  linkBoons: LINK_BOONS,
};

/** For saved runs that began before there were house rules. Their links could not meet today's stakes. */
export const EARLIER_HIGH_STAKES: Table = {
  ...HIGH_STAKES,
  house: undefined,
  stages: [
    stage('forest', 50, ['goblin', 1, 30]),
    stage('forest', 70, ['slime', 2, 35], ['bat', 4, 70]),
    stage('forest', 140, ['bat', 4, 40], ['ogre', 4, 80]),
    stage('forest', 250, ['ogre', 4, 50], ['skeleton', 7, 100]),
    stage('crypt', 350, ['skeleton', 7, 60], ['mimic', 8, 120]),
    stage('crypt', 450, ['hexer', 9, 70], ['goblin', 14, 140]),
    stage('crypt', 550, ['goblin', 13, 80], ['skeleton', 14, 160]),
    stage('crypt', 650, ['mimic', 12, 90], ['slime', 16, 180]),
    stage('vault', 750, ['skeleton', 16, 100], ['ogre', 16, 200]),
    stage('vault', 850, ['bat', 16, 110], ['hexer', 16, 220]),
    stage('vault', 1000, ['ogre', 18, 120], ['mimic', 21, 240]),
    stage('vault', 1500, ['pit-boss', 19, 150], ['pit-boss', 22, 300]),
  ],
};
