import { Ajv } from 'ajv';
import fc from 'fast-check';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { rulebookJsonSchema } from '../../../scripts/rulebook-schema.js';
import {
  BonusHandler,
  buildChain,
  checkExamples,
  checkRulebook,
  createCharacter,
  defineLinkType,
  fightOf,
  formatRulebook,
  loadedDice,
  parseRulebook,
  typicalFight,
} from '../../../src/rules/index.js';
import { fixture, problemsOf } from '../support/helpers.js';
import { adjustingRulebooks, book, FACTS } from '../support/real-games.js';

const EVERY_SECTION = fixture('rulebook-v1-formulas.json');
const validate = new Ajv().compile(rulebookJsonSchema());

describe('a rulebook with every section', () => {
  it('opens, passes its examples, and is written back with its curve and no levels', () => {
    const rulebook = parseRulebook(EVERY_SECTION);
    expect(rulebook.levels).toHaveLength(29);
    expect(checkExamples(rulebook)).toEqual([
      { name: 'An elite, shared by four', expected: 105, actual: 105, passed: true },
      { name: 'A lucky boss', expected: 95, actual: 95, passed: true },
    ]);
    expect(JSON.parse(formatRulebook(rulebook))).toEqual(JSON.parse(EVERY_SECTION));
  });

  it('fits the JSON Schema, as every preset does', () => {
    const presets = readdirSync('assets/rulebooks').map((name) =>
      readFileSync(`assets/rulebooks/${name}`, 'utf8'),
    );
    expect(presets.length).toBeGreaterThan(6);
    for (const text of [EVERY_SECTION, ...presets]) {
      validate(JSON.parse(text));
      expect(validate.errors).toBeNull();
    }
  });

  it('survives formatting, whatever its links', () => {
    fc.assert(
      fc.property(adjustingRulebooks(6), (rulebook) => {
        const text = formatRulebook(rulebook);
        expect(parseRulebook(text)).toEqual(rulebook);
        expect(validate(JSON.parse(text))).toBe(true);
      }),
    );
  });
});

describe('a mistake', () => {
  const fact = (a: unknown) => ({ facts: { a } });
  const example = (rest: object) => ({ examples: [{ name: 'a', xp: 1, ...rest }] });
  const gate = (when: unknown) => ({ chain: [{ type: 'gate', when }] });
  const many = (count: number, entry: unknown) =>
    Object.fromEntries(Array.from({ length: count }, (_, index) => [`n${index}`, entry]));

  it.each<[object, string, RegExp]>([
    [{ facts: [] }, 'facts', /an object of facts/],
    [{ facts: many(201, { kind: 'whole' }) }, 'facts', /at most 200/],
    [fact(3), 'facts.a', /a fact such as/],
    [fact({ kind: 'int' }), 'facts.a.kind', /Valid: whole, number, boolean, choice/],
    [fact({ kind: 'whole', min: 3, max: 1 }), 'facts.a.min', /Swap them/],
    [fact({ kind: 'whole', min: 1, default: 0 }), 'facts.a.default', /1 or more/],
    [fact({ kind: 'choice' }), 'facts.a.of', /a list of choices/],
    [fact({ kind: 'choice', of: ['x', 'x'] }), 'facts.a.of[1]', /given twice/],
    [{ facts: { 'my fact': { kind: 'whole' } } }, 'facts["my fact"]', /letters, digits and _/],
    [{ tables: { t: [1, 2] } }, 'tables.t', /a table of 1 to 10,000 rows/],
    [{ tables: { t: { 1: 1, a: 1 } } }, 'tables.t.a', /key is the number from which/],
    [{ tables: { t: { '1': 1, '1.0': 2 } } }, 'tables.t["1.0"]', /given twice/],
    [{ curve: 3 }, 'curve', /a curve such as/],
    [{ curve: { maxLevel: 5 } }, 'curve', /one of "total", "toNext"/],
    [{ curve: { maxLevel: 10_001, total: 'level' } }, 'curve.maxLevel', /to 10000/],
    [
      { curve: { maxLevel: 9, total: 'min(level, 5) * 10' } },
      'curve.total',
      /must rise, but level 6/,
    ],
    [{ curve: { maxLevel: 9, total: 'roll(6)' } }, 'curve.total', /only level and the tables/],
    [{ curve: { maxLevel: 9, total: 'level * rate' } }, 'curve.total', /only level and the tables/],
    [{ curve: { maxLevel: 90, total: '10 ^ level' } }, 'curve.total', /Out of range: level 16/],
    [{ curve: { maxLevel: 9, toNext: '100 / (5 - level)' } }, 'curve.toNext', /by 0.*level 5/],
    [{ curve: { maxLevel: 3, toNext: 10 }, levels: [1, 2] }, 'levels', /not both/],
    [{ examples: {} }, 'examples', /a list/],
    [{ examples: [3] }, 'examples[0]', /an example/],
    [example({ given: 3 }), 'examples[0].given', /facts such as/],
    [example({ given: { levl: 1 } }), 'examples[0].given.levl', /Did you mean "level"/],
    [example({ given: { party: 9 } }), 'examples[0].given.party', /from 1 to 4/],
    [example({ given: { won: false, winStreak: 2 } }), 'examples[0].given', /A loss cannot/],
    [example({ rolls: 3 }), 'examples[0].rolls', /a list of faces/],
    [example({ rolls: [0] }), 'examples[0].rolls[0]', /1 or more/],
    [{ typicalFight: 3 }, 'typicalFight', /facts such as/],
    [{ typicalFight: { level: 3 } }, 'typicalFight.level', /keeps level by itself/],
    [
      { typicalFight: { baseXp: 'won ? 1 : 0', won: true } },
      'typicalFight.baseXp',
      /Write won first/,
    ],
    [{ typicalFight: { baseXp: 'winStreak' } }, 'typicalFight.baseXp', /no streak/],
    [{ typicalFight: { enemyLevel: 1, levelGap: 1 } }, 'typicalFight.levelGap', /not both/],
    [{ typicalFight: { party: '7' } }, 'typicalFight.party', /from 1 to 4/],
    [{ tables: { t: { '1-50': 1 } } }, expect.anything(), /where the range starts: "1"/],
    [{ tables: { t: { '61+': 1 } } }, expect.anything(), /where the range starts: "61"/],
    [{ typicalFight: { rank: 'elit' } }, 'typicalFight.rank', /Did you mean "elite"/],
    [{ typicalFight: { rank: "won ? 'elit' : 'normal'" } }, 'typicalFight.rank', /mean "elite"/],
    [gate({ rank: 'elit' }), 'chain[0].when.rank', /Did you mean "elite"/],
    [gate({ rank: [] }), 'chain[0].when.rank', /never holds/],
    [gate({ partty: 2 }), 'chain[0].when.partty', /Did you mean "party"/],
    [gate('roll(6) > 1'), 'chain[0].when', /cannot roll/],
    [{ chain: [{ type: 'adjust' }] }, 'chain[0].to', /Missing/],
    [
      { chain: [{ type: 'adjust', to: 'xpAtLevel(2)' }] },
      'chain[0].to',
      /needs "levels" or a "curve"/,
    ],
    [{ chain: [{ type: 'adjust', to: '9 ^ 9 ^ 9' }] }, 'chain[0].to', /1,000 digits/],
  ])('%# is reported once, at its place', (rest, path, message) => {
    expect(problemsOf(() => parseRulebook(JSON.stringify(book([], rest))))).toMatchObject([
      { path, message: expect.stringMatching(message) },
    ]);
  });

  it.each([
    ['when', "level > 1 and rank == 'elit'", "'elit'", /Did you mean "elite"/],
    ['xp', '100 / partty', 'partty', /Did you mean "party"/],
    ['xp', '5 + total', 'total', /"adjust" link/],
    ['when', 'rank == "elite" and\tlevl', 'levl', /Did you mean "level"/],
  ])('in the %s formula %j has its line and column', (key, formula, culprit, message) => {
    const text = JSON.stringify(book([{ type: 'bonus', xp: 1, [key]: formula }]), null, 2);
    const [{ line, column, ...problem }] = problemsOf(() => parseRulebook(text));
    expect(text.split('\n')[line - 1].slice(column - 1, column - 1 + culprit.length)).toBe(culprit);
    expect(problem).toMatchObject({
      message: expect.stringMatching(message),
      offset: formula.indexOf(culprit),
    });
  });

  it('in a fact or a curve is not reported again where it is used', () => {
    const links = [{ when: { a: 1 }, to: 'a + xpAtLevel(2)' }];
    const problems = problemsOf(() => checkRulebook(book(links, { ...fact(3), curve: 3 })));
    expect(problems.map(({ path }) => path)).toEqual(['facts.a', 'curve']);
  });
});

it('reads a table’s key with a plus sign', () => {
  const { tables } = checkRulebook(book([], { tables: { gap: { '-1': 80, '+1': 120 } } }));
  expect(tables).toEqual({ gap: { '-1': 80, '1': 120 } });
});

it('tells a failing example from one that cannot be run', () => {
  const examples = [
    { name: 'wrong', rolls: [2], xp: 1 },
    { name: 'no dice', xp: 1 },
  ];
  expect(checkExamples(book([{ to: 'roll(6)' }], { examples }))).toEqual([
    { name: 'wrong', expected: 1, actual: 2, passed: false },
    {
      name: 'no dice',
      expected: 1,
      actual: null,
      passed: false,
      error: expect.stringMatching(/dice ran out/),
    },
  ]);
  expect(checkExamples(book([]))).toEqual([]);
});

describe('typicalFight', () => {
  const next = (typical: object, ...rolls: number[]) =>
    typicalFight(book([], { typicalFight: typical }))(
      createCharacter({ level: 5 }),
      loadedDice(...rolls),
    );

  it('works its facts out in the order written, each of its own kind', () => {
    const typical = {
      won: 'roll(100) <= 80',
      levelGap: 'roll(3) - 2',
      party: '7 / 2',
      rate: 'party / 4',
      rank: "won ? 'elite' : 'critter'",
      egg: true,
      baseXp: 'enemyLevel * party',
    };
    expect(next(typical, 80, 3)).toMatchObject({
      won: true,
      enemyLevel: 6,
      party: 3,
      rate: 0.75,
      rank: 'elite',
      egg: true,
      baseXp: 18,
    });
    expect(next({ rank: 'elite', baseXp: '12' })).toMatchObject({ rank: 'elite', baseXp: 12 });
  });

  it('names the fact whose formula fails, and says when there is none', () => {
    expect(() => next({ party: 'level + 2' })).toThrow(/typicalFight.party:.*from 1 to 4, not 7/);
    expect(() => next({ baseXp: '1 / (level - 5)' })).toThrow(/typicalFight.baseXp:.*by 0/);
    expect(() => next({ rate: '10 ^ (level * 9)' })).toThrow(/rate comes to .* too large/);
    expect(() => typicalFight(book([]))).toThrow(/Add a "typicalFight"/);
  });
});

describe("a game's own link type", () => {
  it('may still be named adjust', () => {
    const own = defineLinkType({
      type: 'adjust',
      fields: { by: { kind: 'whole' } },
      create: ({ id, by }) => new BonusHandler({ id, xp: by }),
    });
    const chain = buildChain(
      { version: 1, chain: [{ type: 'adjust', by: 4 }] },
      { linkTypes: [own] },
    );
    expect(chain.handle(...fightOf({}))).toBe(4);
  });

  it('can take a formula on the facts of the rulebook', () => {
    const tip = defineLinkType({
      type: 'tip',
      fields: { amount: { kind: 'whole', formula: 'amount' } },
      create: ({ id, amount }, scope) => new BonusHandler({ id, xp: amount, ...scope }),
    });
    const rulebook = { version: 1, facts: FACTS, chain: [{ type: 'tip', amount: 'party * 3' }] };
    expect(buildChain(rulebook, { linkTypes: [tip] }).handle(...fightOf({ party: 2 }))).toBe(6);
  });
});
