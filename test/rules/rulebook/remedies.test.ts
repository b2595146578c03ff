import { describe, expect, it } from 'vitest';
import { audit, buildChain, buildModifiers, fightOf, odds } from '../../../src/rules/index.js';
import { problemsOf } from '../support/helpers.js';
import { adjust, pays, read, warnings } from './support.js';

const messagesOf = (parts: object) => problemsOf(() => read(parts)).map(({ message }) => message);
const named = (length: number, entry: unknown) =>
  Object.fromEntries(Array.from({ length }, (_, at) => [`n${at}`, entry]));

it.each([
  ['rde', 'red'],
  ['erd', 'red'],
  ['bleu', 'blue'],
  ['Lbue', 'blue'],
  ['gerne', 'green'],
])('takes the choice %s for %s', (typed, meant) => {
  const facts = { colour: { kind: 'choice', of: ['blue', 'green', 'red'] } };
  for (const when of [{ colour: typed }, `colour == '${typed}'`]) {
    expect(messagesOf({ facts, chain: [{ type: 'gate', when }] })[0]).toContain(`mean "${meant}"`);
  }
});

describe('the notation of tabletop dice rollers', () => {
  it.each([
    ['d6!', 'd6 == 6 ? 6 + d6 : d5'],
    ['total + 3d10!! + 2', 'cannot explode'],
    ['2d20kh1', 'max(d20, d20)'],
    ['min(2D20KL1, 5)', 'min(d20, d20)'],
    ['d20kh', 'max(d20, d20)'],
    ['4d6dl1', 'table'],
    ['4d6 k3', 'table'],
    ['2d6r1', '1 + d5'],
    ['d6ro<2', '1 + d5'],
    ['d%', 'd100'],
    ['1d% + 1', 'd100'],
    ['4dF', '4d3 - 8'],
  ])('%s is refused with the way to write it', (to, remedy) => {
    expect(messagesOf(adjust(to))).toEqual([expect.stringContaining(remedy)]);
  });

  it('has a remedy for an exploding die with the right odds', () => {
    const chain = buildChain(read(adjust('d6 == 6 ? 6 + d6 : d5')));
    // 3.5, and a sixth of that again.
    expect(odds(chain, ...fightOf({})).expectedXp.toFraction()).toBe('49/12');
  });

  it('leaves a comparison and a game’s own names alone', () => {
    expect(pays(adjust('d1 != 2 ? d20kh : 0', { values: { d20kh: 7, d1: 1 } }))).toBe(7);
  });
});

it.each([[{ 1: 5, 10: 9 }], [[5, 9]]])(
  'tells once how to write a table of rows such as %j',
  (row) => {
    const parts = adjust('xp(level)', { tables: { xp: { 1: row, 5: row } } });
    expect(messagesOf(parts)).toEqual([expect.stringContaining('write a table for each row')]);
  },
);

it.each([
  ['facts', { facts: named(201, { kind: 'whole' }), ...adjust('n0 + n200') }],
  ['values', { values: named(201, 1), ...adjust('n0') }],
  ['tables', { tables: named(201, { 1: 1 }), ...adjust('n0(level)') }],
  ['stats', { stats: named(201, {}), buffs: { rage: { stats: { n200: { add: 1 } } } } }],
])('gives too many %s as the one cause', (section, parts) => {
  expect(messagesOf(parts)).toEqual([`Too many ${section}: a rulebook holds at most 200.`]);
});

describe('a link that is hidden only by the mode "first"', () => {
  const [double, cap] = ['total * 2', 'min(total, 50)'].map((to) => ({
    type: 'adjust',
    id: to,
    to,
  }));
  const adviceOn = (...chain: object[]) =>
    audit(buildChain({ version: 1, chain } as never))[0]?.message;

  it.each([
    [double, cap],
    [cap, double],
    [{ type: 'bonus', xp: 5 }, double],
    [double, { ...cap, when: { won: true } }],
  ])('gets the advice to stack: %j, %j', (first, second) => {
    expect(adviceOn(first!, second!)).toMatch(/ first\. In the mode.* add "mode": "stack"\.$/);
  });

  it('is told so of its group', () => {
    expect(adviceOn({ type: 'group', chain: [double, cap] })).toMatch(/"stack" to the group\.$/);
  });

  it('is not one behind a stop, which stacking would not mend', () => {
    expect(adviceOn({ ...double, stop: true }, cap, { type: 'casino' })).not.toContain('stack');
  });
});

describe('a stat whose fractions are rounded away', () => {
  const file = (crit: object, amounts: object) => ({
    stats: { crit, agility: {} },
    buffs: { keen: { stats: { crit: amounts } } },
  });

  it.each([
    [{}, { add: 0.05 }, 0],
    [{}, { add: 1.5 }, 1],
    [{}, { set: '1 / 4' }, 0],
    [{}, { add: '0.001 * agility' }, 0],
    [{ derived: 1 }, { times: 0.9 }, 0],
    [{ derived: 1 }, { percent: 25 }, 1],
    [{ derived: 0.5 }, {}, 0],
    [{ decimals: 1 }, { add: 0.05 }, 0],
  ])('%j with %j is %d as before, with a warning', (crit, amounts, value) => {
    const chain = buildModifiers(read(file(crit, amounts))).with('keen');
    expect(chain.handle({ name: 'Elf', stats: { crit: 0, agility: 9 } }).stats.crit).toBe(value);
    expect(warnings(file(crit, amounts))).toMatchObject([
      { path: 'stats.crit', message: expect.stringContaining('"decimals"') },
    ]);
  });

  it.each([
    [{}, { times: 1.15, percent: 12.5 }],
    [{}, { add: '2 + level / 4' }],
    [{}, { add: 'level / 20' }],
    [{ derived: 100 }, { times: 0.9 }],
    [{ decimals: 2 }, { add: 0.05 }],
    [{ decimals: 0 }, { add: 0.5 }],
  ])('%j with %j gets none', (crit, amounts) => {
    expect(warnings(file(crit, amounts))).toEqual([]);
  });
});

it.each([
  [{ kind: 'whole' }, { decimals: 2 }, ['"number"']],
  [{ kind: 'boolean' }, {}, ['rename']],
  [{ kind: 'number', min: 0 }, { min: -50 }, ['"min"']],
  [{ kind: 'number' }, { decimals: 2 }, []],
  [{ kind: 'whole', max: 500 }, { max: 300 }, []],
])('warns if the fact %j cannot take the values of the stat %j', (rate, stat, remedies) => {
  expect(warnings({ facts: { rate }, stats: { rate: stat } })).toMatchObject(
    remedies.map((remedy) => ({ path: 'facts.rate', message: expect.stringContaining(remedy) })),
  );
});

it('takes a negative stat further down by the usual percent step, and up by one with abs', () => {
  const armour = (steps?: object[]) =>
    buildModifiers(read({ stats: { armour: { min: -50, steps } } }))
      .with({ id: 'ward', stats: { armour: { percent: 25 } } })
      .handle({ name: 'Imp', stats: { armour: -8 } }).stats.armour;
  expect(armour()).toBe(-10);
  expect(armour([{ sum: 'percent', to: 'value + abs(value) * percent / 100' }])).toBe(-6);
});

it('reads max(level,5,100) as it did, with a warning', () => {
  expect(pays(adjust('max(level,5,100)'))).toBe(5100);
  expect(warnings(adjust('max(level,5,100)'))).toMatchObject([{ code: 'thousands' }]);
  expect(pays(adjust('max(level, 5, 100)'))).toBe(100);
});
