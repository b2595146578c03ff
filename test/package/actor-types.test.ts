import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, inject, it } from 'vitest';
import { compile, node } from './support/shell.js';

const project = join(inject('consumer'), 'actors');
const { bin } = JSON.parse(readFileSync('package.json', 'utf8'));
const command = join(inject('consumer'), 'node_modules/xp-chain', bin['xp-chain']);

const FILE = {
  version: 1,
  facts: {
    class: { kind: 'choice', of: ['mage', 'the "chosen"', "o'er\\"], default: 'mage' },
    elite: { kind: 'boolean', default: false },
    power: { kind: 'whole', default: 0 },
  },
  stats: { health: {} },
  buffs: {
    '2h-axe': { slot: 'both hands', tags: ['*/ heavy'], stats: { health: { add: [1, 2] } } },
  },
};

const RIGHT = `
hero.add('2h-axe', { source: 7, given: { power: 1 } });
hero.set({ class: 'the "chosen"', health: 5, level: 2 });
hero.earn({ baseXp: 1, elite: true, class: "o'er\\\\" }).xp.toFixed();
hero.remove({ tag: '*/ heavy' });
hero.remove({ slot: 'both hands' });
hero.tick().includes('2h-axe');
hero.stats.health.toFixed();
rules.actor<'ring'>().remove('ring');
loadRules('').actor({ any: 1 }).add('name');
`;
const WRONG = [
  'rules.actor({ hp: 1 })',
  'hero.stats.hp',
  'hero.stats.health = 1',
  'hero.set({ elit: true })',
  'hero.earn({ elit: true })',
  'hero.earn({ elite: 1 })',
  "hero.earn({ class: 'mag' })",
  "hero.add('axe')",
  "hero.add('2h-axe', { given: { powr: 1 } })",
  "hero.add({ id: 'ring', stats: { hp: { add: 1 } } })",
  "hero.preview('axe')",
  "hero.count('axe')",
  "hero.remove('axe')",
  "hero.remove({ tag: 'heavy' })",
  "hero.remove({ slot: 'hand' })",
  "hero.tick().includes('axe')",
];

beforeAll(() => {
  mkdirSync(project, { recursive: true });
  writeFileSync(join(project, 'rules.json'), JSON.stringify(FILE));
});

it('compiles odd names, and no wrong one', () => {
  expect(node([command, 'types', 'rules.json'], project)).toMatchObject({ status: 0 });
  const program = `import { loadRules } from 'xp-chain';
import type { Rules } from './rules.gen.js';
const rules = loadRules<Rules>('');
const hero = rules.actor();
${RIGHT}
${WRONG.map((line) => `// @ts-expect-error\n${line};`).join('\n')}`;
  writeFileSync(join(project, 'game.ts'), program);
  expect(compile(['game.ts'], project, '--noEmit')).toMatchObject({ status: 0, stdout: '' });
});

it('works in JavaScript, without types', () => {
  const program = `const rules = require('xp-chain').loadRules(require('fs').readFileSync('rules.json'));
const hero = rules.actor({ health: 10 });
hero.add('2h-axe');
console.log(hero.stats.health);`;
  writeFileSync(join(project, 'game.cjs'), program);
  expect(node(['game.cjs'], project)).toMatchObject({ status: 0, stdout: '11\n' });
});
