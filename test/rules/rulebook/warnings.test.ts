import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { checkRulebook, type RulebookError } from '../../../src/rules/index.js';
import {
  compileRulebook,
  diagnosticsOf,
  readRulebook,
  warningsOf,
} from '../../../src/rules/internal.js';
import { thrownBy, throughJson } from '../support/helpers.js';
import { adjust, pays, read, text, warnings, warningsIn } from './support.js';

const facts = { party: { kind: 'whole', default: 4 }, egg: { kind: 'boolean', default: true } };
const bonus = (fields: object) => ({ chain: [{ type: 'bonus', ...fields }] });

describe('a formula that almost surely does not mean what it says', () => {
  it.each([
    ['min(total, 2,500)', 100, 'thousands', '2500'],
    ['max(total, 1,250,500)', 1_250_500, 'thousands', '1250500'],
    ['MIN(2,500, total * 100)', 2500, 'thousands', '2500'],
    ['min(total * 30, 2,500.5)', 2500, 'thousands', '2500.5'],
    ['min(total, 2,5)', 2, 'decimal-comma', 'write 2.5'],
    ['min(total, 2.500)', 2, 'thousands', '2500'],
    ['total / (party || 1)', 100, 'truth-as-number', '? :'],
    ['total * (level < 3 and 2 or 1)', 100, 'truth-as-number', '? :'],
    ['total + (egg && 50)', 101, 'truth-as-number', '? :'],
    ['level == 5 or 6 ? 7 : 8', 7, 'truth-as-number', 'level == 1 or level == 2'],
    ['15-25', 0, 'range', '14 + d11'],
    ['1 – 6', 0, 'range', 'write d6'],
    ['0.5 - 1.5', 0, 'range', 'dice'],
  ])('%s pays %i, with a warning', (to, xp, code, remedy) => {
    expect(pays(adjust(to, { facts }))).toBe(xp);
    expect(warnings(adjust(to, { facts }))).toMatchObject([
      { code, path: 'chain[0].to', message: expect.stringContaining(remedy) },
    ]);
  });

  it.each([
    ['clamp(total,1,100)', 100],
    ['min(2,500)', 2],
    ['min(5,level,2)', 1],
    ['min(total, 2, 500)', 2],
    ['total * 1.250', 125],
    ['total + (egg and won)', 101],
    ['party and egg ? 1 : 2', 1],
    ['25 - 15', 10],
  ])('%s pays %i, with none', (to, xp) => {
    expect(pays(adjust(to, { facts }))).toBe(xp);
    expect(warnings(adjust(to, { facts }))).toEqual([]);
  });
});

const example = (rolls: number[]) => ({ examples: [{ name: 'a', xp: 0, rolls }] });

it.each<[object, string, string, RegExp]>([
  [bonus({ xp: '15-25' }), 'chain[0].xp', 'range', /14 \+ d11/],
  [bonus({ xp: 5, chance: 0.005 }), 'chain[0].chance', 'tiny-chance', /write 0.5\./],
  [bonus({ xp: 5, chance: '1 / 200' }), 'chain[0].chance', 'tiny-chance', /write 0.5\./],
  [bonus({ xp: 5, when: 'level == 1 or 2' }), 'chain[0].when', 'truth-as-number', /both sides/],
  [{ tables: { t: { 0: 1, '1.000': 2 } } }, 'tables.t["1.000"]', 'thousands', /means 1000/],
  [{ tables: { t: { 1: '1.250' } } }, 'tables.t.1', 'thousands', /means 1250/],
  [{ values: { cap: 'min(level, 2,500)' } }, 'values.cap', 'thousands', /2500/],
  [{ curve: { maxLevel: 3, toNext: 'max(level, 1,200)' } }, 'curve.toNext', 'thousands', /1200/],
  [{ typicalFight: { baseXp: '10-20' } }, 'typicalFight.baseXp', 'range', /9 \+ d11/],
  [{ stats: { a: { derived: '2 * (level || 1)' } } }, 'stats.a.derived', 'truth-as-number', /\?/],
  [example([3]), 'examples[0].rolls', 'unused-rolls', /rolls no dice/],
  [{ ...bonus({ xp: 'd6' }), ...example([3, 4]) }, 'examples[0].rolls[1]', 'unused-rolls', /1 of/],
  [{ levels: [] }, 'levels', 'no-levels', /remove it/],
  [{ levels: [0] }, 'levels', 'no-levels', /remove it/],
])('%j opens with a warning', (parts, path, code, remedy) => {
  expect(warnings(parts)).toMatchObject([{ path, code, message: expect.stringMatching(remedy) }]);
});

it('gives none for an example that uses its rolls or fails, or a chance that can come up', () => {
  expect(warnings({ ...bonus({ xp: '2d6' }), ...example([3, 4]) })).toEqual([]);
  expect(warnings({ ...bonus({ xp: '2d6' }), ...example([3]) })).toEqual([]);
  for (const chance of [0, 0.01, 0.5, 'level / 1000']) {
    expect(warnings(bonus({ xp: 1, chance }))).toEqual([]);
  }
});

it('opens a file with no levels as one without the key', () => {
  expect(read({ levels: [] })).toEqual(read({}));
});

it('places a warning in the text, or by its path alone in a value', () => {
  const parts = adjust('min(total, 2,500)');
  const [{ line = 0, column = 0 } = {}] = warnings(parts);
  const lines = text(parts).split('\n');
  expect(lines[line - 1]?.slice(column - 1)).toBe('2,500)"');
  const [inValue] = warningsOf(compileRulebook(JSON.parse(text(parts))));
  expect(inValue).toMatchObject({ path: ['chain', 0, 'to'], offset: 11 });
  expect(inValue).not.toHaveProperty('line');
});

it.each(readdirSync('assets/rulebooks'))('%s gets none', (name) => {
  expect(warningsOf(readRulebook(readFileSync(`assets/rulebooks/${name}`)))).toEqual([]);
});

it("keeps a problem's code and parts beside its message, and out of its JSON", () => {
  const error = thrownBy(() => checkRulebook({ version: 1, ...adjust('levl') })) as RulebookError;
  expect(diagnosticsOf(error)).toMatchObject([
    { code: 'unknown-name', parts: { name: 'levl', guess: 'level' }, path: ['chain', 0, 'to'] },
  ]);
  expect(Object.keys(throughJson(error.problems)[0]!)).toEqual(['path', 'message', 'offset']);
});

describe('a list of costs', () => {
  const doubtsOf = (costs: string) =>
    warningsIn(`{ "version": 1, "chain": [], "curve": { "toNext": [${costs}] } }`);

  it.each([
    ['100, 800, 1,200, 1,500', 2],
    ['12,500, 15,250', 2],
    ['100, 800, 2.000, 3.000', 2],
    ['1100, 1,200, 1300', 1],
  ])('gets one warning where a separator has split %s', (costs, at) => {
    expect(doubtsOf(costs)).toMatchObject([{ code: 'thousands', path: `curve.toNext[${at}]` }]);
  });

  it.each(['1, 2, 3', '900, 400, 100', '100, 5000, 100, 5000', '9000000, 5000'])(
    'may fall, as in %s',
    (costs) => expect(doubtsOf(costs)).toEqual([]),
  );

  it('is not a list of totals, which belongs in "levels"', () => {
    expect(() => checkRulebook({ version: 1, chain: [], curve: { total: [100, 250] } })).toThrow(
      /^curve.total: .*Write "levels"[^\n]*$/,
    );
  });
});

it('warns of a slot or a tag that is spelt in two ways', () => {
  const buffs = {
    maul: { slot: 'weapon', tags: ['cursed', 'Weapon'], stats: {} },
    axe: { slot: 'weapon', tags: ['cursed '], stats: {} },
    bow: { slot: 'Weapon', stats: {} },
  };
  expect(warnings({ stats: { attack: {} }, buffs })).toMatchObject([
    { code: 'two-spellings', path: 'buffs.axe.tags[0]' },
    { code: 'two-spellings', path: 'buffs.bow.slot' },
  ]);
});
