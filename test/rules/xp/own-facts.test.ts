import { describe, expect, it } from 'vitest';
import {
  audit,
  buildChain,
  createCharacter,
  createFightResult,
  fightOf,
  parseRulebook,
  RulebookError,
} from '../../../src/rules/index.js';
import { book, paid } from '../support/real-games.js';

describe('a declared fact', () => {
  const chain = buildChain(book([{ to: 'party' }]));
  const [player, fight] = [createCharacter(), createFightResult()];

  it('comes from the fight, else the player, else a stat, else its default', () => {
    const withStat = createCharacter({ stats: { party: 2 } });
    expect([
      chain.handle({ ...withStat, party: 3 }, { ...fight, party: 4 }),
      chain.handle({ ...withStat, party: 3 }, fight),
      chain.handle(withStat, fight),
      chain.handle(player, fight),
    ]).toEqual([4, 3, 2, 1]);
  });

  it('may be a getter of the player’s class', () => {
    class Hero {
      friends = ['a', 'b'];
      get party() {
        return this.friends.length + 1;
      }
    }
    expect(chain.handle(Object.assign(new Hero(), player), fight)).toBe(3);
  });

  it('is an error when it is nowhere', () => {
    const needy = book([{ to: 'party' }], { facts: { party: { kind: 'whole' } } });
    expect(() => paid(needy)).toThrow(/The fact "party" is missing/);
  });

  it.each([
    ...['3', null, 2.5, 0, 5, NaN, true].map((value) => ['party', value]),
    ...[-0.1, Infinity, '1'].map((value) => ['rate', value]),
    ...[1, 'true'].map((value) => ['egg', value]),
    ...['boss', 0].map((value) => ['rank', value]),
  ])('refuses %s as %o, in a formula and in a condition', (name, value) => {
    const conditions = { party: 1, rate: 1, egg: false, rank: 'normal' };
    for (const when of [conditions, "party + rate + egg > 0 and rank == 'normal'"]) {
      expect(() => paid(book([{ when, to: 1 }]), { [name as string]: value as never })).toThrow(
        `The fact "${name}" must be`,
      );
    }
  });

  it('means the decimal that was typed', () => {
    expect(paid(book([{ to: 'total * rate' }]), { rate: 1.15 })).toBe(115);
    expect(paid(book([{ to: 'rate * 1000000000' }]), { rate: 1e-7 })).toBe(100);
    expect(paid(book([{ when: 'rate * 3 == 0.3', to: 1 }]), { rate: 0.1 })).toBe(1);
  });

  it('takes a list of choices, and a range of decimals, in a condition', () => {
    const rulebook = book([{ when: { rank: ['critter', 'elite'], rate: { max: 0.5 } }, to: 1 }]);
    const fights = [
      { rank: 'elite', rate: 0.5 },
      { rank: 'elite', rate: 0.51 },
      { rank: 'normal', rate: 0.5 },
    ];
    expect(fights.map((given) => paid(rulebook, given))).toEqual([1, 100, 100]);
  });
});

describe('a name that JavaScript or a formula already uses', () => {
  const text = (name: string, section: string, entry: string, to: string) =>
    `{ "version": 1, "${section}": { "${name}": ${entry} }, "chain": [{ "type": "adjust", "to": "${to}" }] }`;
  const fact = (name: string) =>
    text(name, 'facts', '{ "kind": "whole", "default": 7 }', `${name} + min(1, 2)`);
  const table = (name: string) => text(name, 'tables', '{ "1": 7 }', `${name}(1) + 1`);

  it.each(['level', 'total', 'constructor', '__proto__', 'toString', 'and', 'true', 'stats'])(
    'is refused: %s',
    (name) => {
      expect(() => parseRulebook(fact(name))).toThrow(RulebookError);
      expect(() => parseRulebook(table(name))).toThrow(RulebookError);
    },
  );

  it('works as any other: a fact named min, which no table may be', () => {
    expect(paid(parseRulebook(fact('min')))).toBe(8);
    expect(paid(parseRulebook(fact('min')), { min: 2 })).toBe(3);
    expect(() => parseRulebook(table('min'))).toThrow(/"min" is a built-in function/);
  });
});

describe('a table', () => {
  const tables = { stage: { '-2': 9, '1': 3, '2.5': 0.5, '21': 1 } };
  it.each([
    [-50, 900],
    [0, 900],
    [1, 300],
    [2.49, 300],
    [2.5, 50],
    [21, 100],
    [999, 100],
  ])('gives the value at the greatest key not above %d', (key, xp) => {
    expect(paid(book([{ to: `total * stage(${key})` }], { tables }))).toBe(xp);
  });
});

describe('audit, on declared facts', () => {
  const dead = (...whens: unknown[]) =>
    audit(
      buildChain(
        book(
          whens.map((when) => ({ when, to: 0 })),
          { mode: 'first' },
        ),
      ),
    ).flatMap(({ kind, id }) => (kind === 'unreachable' ? id : []));

  it.each([
    ['a range inside another', [{ party: { min: 2 } }, { party: 3 }], ['link1']],
    ['a value out of range', [{ party: 9 }], ['link0']],
    ['every choice taken', [{ rank: ['critter', 'normal'] }, { rank: 'elite' }, {}], ['link2']],
    ['both sides of a switch', [{ egg: true }, { egg: false }, {}], ['link2']],
    ['no gap between whole numbers', [{ party: { max: 1 } }, { party: { min: 2 } }, {}], ['link2']],
    ['a gap between decimals', [{ rate: { max: 1 } }, { rate: { min: 2 } }, {}], []],
    ['a formula in front', ['party >= 1', {}], []],
    ['a formula behind a link that takes all', [{}, 'egg'], ['link1']],
  ])('%s', (_, whens, ids) => {
    expect(dead(...whens)).toEqual(ids);
  });
});

it('fightOf puts own facts on the result, and refuses levels that disagree', () => {
  expect(fightOf({ level: 3, levelGap: 2, party: 4 })).toMatchObject([
    { level: 3 },
    { enemyLevel: 5, party: 4 },
  ]);
  expect(() => fightOf({ level: 3, levelGap: 2, enemyLevel: 4 })).toThrow(/is enemyLevel 5/);
});
