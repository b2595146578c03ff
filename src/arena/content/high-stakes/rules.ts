import { checkRulebook } from '../../../rules/index.js';
import { FACTS } from '../facts.js';
import { STARTERS } from './links.js';
import { PRIZES } from './prizes.js';

export const RULES = checkRulebook({
  version: 1,
  name: 'High Stakes',
  mode: 'stack',
  facts: FACTS,
  curve: { maxLevel: 99, toNext: '30 + 10 * (level - 1) + 7 * (level - 1) ^ 2' },
  chain: STARTERS.map(({ name, link }) => ({ ...link, label: name })),
  stats: { attack: {}, defence: {}, maxHealth: { min: 1 } },
  buffs: Object.fromEntries(PRIZES.map(({ name, buff }) => [name, buff])),
});
