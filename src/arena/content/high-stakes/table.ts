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
  curve: { maxLevel: 99, toNext: '30 + 10 * (level - 1) + 7 * (level - 1) ^ 2' },
  chain: STARTERS.map(({ name, link }) => ({ ...link, label: name })),
});

export const HIGH_STAKES: Table = {
  id: 'high-stakes',
  name: 'High Stakes',
  icon: 'chips',
  pitch: 'Build a chain that multiplies. Hit the stake.',
  rules: () => RULES,
  starters: STARTERS,
  slots: 6,
  // Declared stats are rounded once, at the end, so small percentages add up.
  modifiers: saveChain(
    new ModifierChain([], { stats: { attack: {}, defence: {}, maxHealth: {} } }),
  ),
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
  camp: { stats: 0, links: 3 },
  prizes: 3,
  statBoons: STAT_BOONS,
  linkBoons: LINK_BOONS,
};
