import { checkRulebook, ModifierChain } from '../../../rules/index.js';
import { saveChain } from '../../modifiers.js';
import { FACTS } from '../facts.js';
import type { Encounter, Stage, Table } from '../table.js';
import { LINK_BOONS, STARTERS } from './links.js';
import { STAT_BOONS } from './prizes.js';

type Foe = [enemy: Encounter['enemy'], level: number, baseXp: number];

const stage = (place: Stage['place'], stake: number, ...foes: Foe[]): Stage => ({
  place,
  stake,
  foes: foes.map(([enemy, level, baseXp]) => ({ enemy, level, baseXp })),
});

const RULES = checkRulebook({
  version: 1,
  name: 'High Stakes',
  mode: 'stack',
  facts: FACTS,
  curve: { maxLevel: 99, total: '35 * (level - 1) + 15 * (level - 1) ^ 2' },
  chain: STARTERS.map(({ name, link }) => ({ ...link, label: name })),
});

export const HIGH_STAKES: Table = {
  id: 'high-stakes',
  name: 'High Stakes',
  icon: 'chips',
  pitch: 'Six links that add and multiply, and a stake to reach.',
  rules: () => RULES,
  starters: STARTERS,
  slots: 6,
  // Declared stats are rounded once, at the end, so small percentages add up.
  modifiers: saveChain(
    new ModifierChain([], { stats: { attack: {}, defence: {}, maxHealth: {} } }),
  ),
  stages: [
    stage('forest', 50, ['goblin', 1, 30]),
    stage('forest', 70, ['slime', 2, 35], ['bat', 4, 55]),
    stage('forest', 130, ['bat', 4, 40], ['ogre', 4, 60]),
    stage('forest', 180, ['ogre', 4, 45], ['skeleton', 7, 70]),
    stage('crypt', 240, ['skeleton', 7, 50], ['mimic', 8, 75]),
    stage('crypt', 300, ['hexer', 8, 55], ['goblin', 13, 85]),
    stage('crypt', 380, ['goblin', 13, 60], ['hexer', 12, 90]),
    stage('crypt', 460, ['mimic', 12, 65], ['slime', 17, 100]),
    stage('vault', 540, ['skeleton', 16, 70], ['ogre', 16, 105]),
    stage('vault', 620, ['hexer', 16, 75], ['bat', 23, 115]),
    stage('vault', 700, ['ogre', 18, 80], ['mimic', 21, 120]),
    stage('vault', 1000, ['pit-boss', 20, 100], ['pit-boss', 23, 150]),
  ],
  camp: { stats: 0, links: 3 },
  prizes: 3,
  statBoons: STAT_BOONS,
  linkBoons: LINK_BOONS,
};
