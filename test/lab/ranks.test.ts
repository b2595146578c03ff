import { expect, it } from 'vitest';
import { buffOf, buffTexts, statOf, statTexts } from '../../src/lab/tools/buffs/form-texts.js';
import { rewritten } from '../../src/lab/draft/rename/formulas.js';
import { checkRulebook } from '../../src/rules/index.js';

const buff = { stats: { attack: { add: [5, 100, 'max(level, 2, 3) * 2'] } }, meta: { icon: 1 } };

it('brings ranks, labels and meta through the forms as they were', () => {
  const stat = { label: 'Attack', meta: ['sword'] };
  expect(statOf(statTexts('attack', stat), stat)).toEqual(stat);
  expect(buffOf(buffTexts('axe', buff), buff)).toEqual(buff);
});

it('reads a list without spaces as ranks', () => {
  const effects = [{ stat: 'attack', pool: 'add', amount: ' [5,100,min(1,2)] ' }];
  expect(buffOf({ ...buffTexts('axe', buff), effects }, buff)).toMatchObject({
    stats: { attack: { add: [5, 100, 'min(1,2)'] } },
  });
});

it('rewrites a formula inside a rank', () => {
  const rulebook = checkRulebook({ version: 1, stats: { attack: {} }, buffs: { axe: buff } });
  const next = rewritten(rulebook, (term) => 'name' in term && term.name === 'level', 'rank');
  expect(next.buffs?.axe?.stats.attack?.add).toEqual([5, 100, 'max(rank, 2, 3) * 2']);
});
