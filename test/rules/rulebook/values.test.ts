import { describe, expect, it } from 'vitest';
import {
  AdjustHandler,
  BonusHandler,
  buildChain,
  checkExamples,
  createCharacter,
  defineLinkType,
  fightOf,
  formatRulebook,
  loadedDice,
  parseRulebook,
  typicalFight,
  XpBonusChain,
} from '../../../src/rules/index.js';
import { fixture, problemsOf } from '../support/helpers.js';
import { withWork } from '../support/work.js';
import { adjust, pays, read } from './support.js';

const STORED = fixture('rulebook-v1-values.json');
const tier = { kind: 'choice', of: ['trash', 'elite', 'boss'], default: 'elite' };
const facts = { tier, party: { kind: 'whole', default: 4 } };

it('opens a file with values, a table by name, a list of costs and weights', () => {
  const rulebook = parseRulebook(STORED);
  expect(checkExamples(rulebook)).toMatchObject([{ actual: 87, passed: true }]);
  expect(rulebook.levels).toEqual([100, 250, 450]);
  expect(formatRulebook(rulebook)).toBe(STORED);
});

describe('values', () => {
  it('are shown by explain as facts are', () => {
    const fight = fightOf({ baseXp: 100, party: 4 });
    const { steps } = buildChain(parseRulebook(STORED)).explain(...fight, loadedDice(1, 1));
    expect(steps[2]?.reason).toContain('(party 4, partyRate 1.3)');
  });

  it('serve conditions, chances, the typical fight and the curve', () => {
    const rulebook = read({
      values: { low: 'level < 3', odds: '25', step: 'growth * level', growth: 10 },
      curve: { maxLevel: 3, toNext: 'step' },
      chain: [{ type: 'bonus', when: 'low', chance: 'odds', xp: 'step' }],
      typicalFight: { baseXp: 'step' },
    });
    expect(rulebook.levels).toEqual([10, 30]);
    expect(buildChain(rulebook).handle(...fightOf({ level: 2 }), loadedDice(2500))).toBe(20);
    expect(typicalFight(rulebook)(createCharacter({ level: 3 }), loadedDice()).baseXp).toBe(30);
  });

  it('are each worked out once for a formula, however they nest', () => {
    const doubling = Array.from({ length: 199 }, (_, n) => [`v${n + 1}`, `(v${n} + v${n}) / 2`]);
    const values = { v0: 'level', ...Object.fromEntries(doubling) };
    const chain = buildChain(read(adjust('v199', { values })));
    const { result, work } = withWork(() => chain.handle(...fightOf({ level: 7 })));
    expect(result).toBe(7);
    expect(work).toBeLessThan(2000);
  });

  it('cannot overflow the stack', () => {
    const long = Array.from({ length: 199 }, (_, n) => [`v${n}`, `v${n + 1}${'+1'.repeat(490)}`]);
    const values = { ...Object.fromEntries(long), v199: 1 };
    expect(problemsOf(() => read({ values }))).toMatchObject([
      { message: expect.stringContaining('too deeply') },
    ]);
  });

  it('are read afresh for each fight', () => {
    const chain = buildChain(read(adjust('twice', { values: { twice: '2 * level' } })));
    expect([3, 4].map((level) => chain.handle(...fightOf({ level })))).toEqual([6, 8]);
  });

  it('name themselves when they have no answer', () => {
    const parts = adjust('total * rate', { values: { rate: '1 / (level - 1)' } });
    expect(() => pays(parts)).toThrow(/In the value "rate": This divides by 0/);
  });

  it("reach a handler made in code, and a game's own link type", () => {
    const values = { rate: 'level / 2' };
    const chain = new XpBonusChain([new AdjustHandler({ to: 'total * rate', values })]);
    expect(chain.handle(...fightOf({ level: 3, baseXp: 100 }))).toBe(50);
    const own = defineLinkType({
      type: 'own',
      fields: {},
      create: ({ id }, scope) => new BonusHandler({ id, xp: 'rate', ...scope }),
    });
    const built = buildChain(
      { version: 1, values, chain: [{ type: 'own' }] },
      { linkTypes: [own] },
    );
    expect(built.handle(...fightOf({ level: 8 }))).toBe(4);
    expect(() => new BonusHandler({ xp: 'a', values: { a: NaN } })).toThrow(
      'a number or a formula',
    );
    expect(() => new BonusHandler({ xp: 'a', values: { level: 1 } })).toThrow('built-in fact');
  });
});

describe('a table called with a choice', () => {
  it('is looked up by name, also where the names look like numbers', () => {
    const cr = { kind: 'choice', of: ['0', '1/8', '1', '10', '+1'] };
    const parts = adjust('xp(cr)', {
      facts: { cr },
      tables: { xp: { 0: 10, '1/8': 25, 1: 200, 10: 5900, '+1': 7 } },
    });
    expect(cr.of.map((each) => pays(parts, { cr: each }))).toEqual([10, 25, 200, 5900, 7]);
    expect(parseRulebook(formatRulebook(read(parts)))).toEqual(read(parts));
  });

  it('takes a choice that is written out or chosen', () => {
    const tables = { rate: { trash: 1, elite: 2, boss: 3, spare: 4 } };
    expect(pays(adjust("rate('spare')", { tables }))).toBe(4);
    expect(pays(adjust("rate(party > 1 ? tier : 'boss')", { tables, facts }))).toBe(2);
  });
});

describe('a name that was free before it meant something', () => {
  it.each([
    [{ facts: { d6: { kind: 'whole', default: 9 } } }, 'd6', 9],
    [{ facts: { log: { kind: 'whole', default: 9 } } }, 'log + log(8, 2)', 12],
    [{ facts: { previous: { kind: 'whole', default: 9 } } }, 'previous', 9],
    [{ tables: { log: { 1: 5 } } }, 'log(level) + LOG(1)', 10],
    [{ tables: { d6: { 1: 5 }, previous: { 1: 1 } } }, 'd6(1) + previous(1)', 6],
    [{ tables: { if: { 1: 5 }, Pow: { 1: 1 }, exp: { 1: 2 } } }, 'if(1) + pow(2) + exp(0)', 8],
  ])('keeps its meaning: %j', (scope, to, xp) => expect(pays(adjust(to, scope))).toBe(xp));
});

describe('weights', () => {
  const drawn = (weights: object, ...faces: number[]) => {
    const fight = typicalFight(read({ facts, typicalFight: { tier: weights } }));
    return faces.map((face) => fight(createCharacter(), loadedDice(face)).tier);
  };

  it('draw each choice as often as its share, whatever their order and scale', () => {
    const faces = Array.from({ length: 20 }, (_, index) => index + 1);
    const expected = [...Array(14).fill('trash'), ...Array(5).fill('elite'), 'boss'];
    expect(drawn({ trash: 70, elite: 25, boss: 5 }, ...faces)).toEqual(expected);
    expect(drawn({ boss: 0.05, elite: 0.25, trash: 0.7 }, ...faces)).toEqual(expected);
    expect(() => drawn({ trash: 70, elite: 25, boss: 5 }, 21)).toThrow();
  });

  it('never draw a choice that has none', () => {
    expect(drawn({ trash: 0, boss: 3 }, 1)).toEqual(['boss']);
  });
});

it.each<[object, string, RegExp]>([
  [{ values: { a: 'b + 1', b: 'c', c: 'a' } }, 'values.a', /circle: a → b → c → a/],
  [adjust('a', { values: { z: 'a', a: 'a' } }), 'values.a', /circle: a → a/],
  [adjust('a', { values: { a: 'b', b: 'levl' } }), 'values.b', /Did you mean "level"/],
  [{ values: { a: '2d6' } }, 'values.a', /cannot roll/],
  [{ values: { a: 'total' } }, 'values.a', /cannot read the total/],
  [{ values: { a: 'xpAtLevel(2)' } }, 'values.a', /needs "levels"/],
  [{ values: { a: true } }, 'values.a', /a number, or a formula/],
  [{ values: { party: 1 }, facts }, 'values.party', /already a fact/],
  [{ values: { attack: 1 }, stats: { attack: {} } }, 'values.attack', /already a stat/],
  [{ values: { previous: 1 } }, 'values.previous', /reserved/],
  [
    { values: { a: 'party' }, facts, curve: { maxLevel: 3, toNext: 'a' } },
    'curve.toNext',
    /value "a": A curve/,
  ],
  [
    { values: { a: 'party' }, facts, typicalFight: { baseXp: 'a', party: 2 } },
    'typicalFight.baseXp',
    /Write party first/,
  ],
  [
    adjust('t(tier)', { facts, tables: { t: { trash: 1, boss: 2 } } }),
    'chain[0].to',
    /no row for "elite"/,
  ],
  [adjust('t(level)', { tables: { t: { trash: 1 } } }), 'chain[0].to', /has the key "trash"/],
  [adjust("t('tresh')", { tables: { t: { trash: 1 } } }), 'chain[0].to', /Did you mean "trash"/],
  [{ tables: { t: { '1-5': 1, 6: 2 } } }, 'tables.t["1-5"]', /where the range starts: "1"/],
  [{ chain: [{ type: 'gate', when: 'd6 > 3' }] }, 'chain[0].when', /cannot roll/],
  [{ facts, typicalFight: { tier: { bos: 1 } } }, 'typicalFight.tier.bos', /Did you mean "boss"/],
  [{ facts, typicalFight: { tier: { boss: -1 } } }, 'typicalFight.tier.boss', /0 or more/],
  [{ facts, typicalFight: { tier: { boss: 0 } } }, 'typicalFight.tier', /Nothing can be drawn/],
  [{ facts, typicalFight: { tier: { boss: 1e-12, trash: 1 } } }, 'typicalFight.tier', /too fine/],
  [{ facts, typicalFight: { party: { 1: 3 } } }, 'typicalFight.party', /Only a choice/],
])('tells the one fault of %j', (parts, path, message) => {
  expect(problemsOf(() => read(parts))).toMatchObject([
    { path, message: expect.stringMatching(message) },
  ]);
});
