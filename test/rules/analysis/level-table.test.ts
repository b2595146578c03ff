import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import {
  BonusHandler,
  buildChain,
  checkRulebook,
  defineLinkType,
  fightOf,
  levelTable,
  odds,
  pace,
  parseRulebook,
  RulebookError,
  typicalFight,
  type RulebookDraft,
} from '../../../src/rules/index.js';
import { levelBands } from '../../../src/lab/work/level-bands.js';

const book = (more: Partial<RulebookDraft>): RulebookDraft => ({
  version: 1,
  mode: 'stack',
  chain: [],
  ...more,
});
const curve = (maxLevel: number, toNext: string | number) => ({ curve: { maxLevel, toNext } });
const fightsIn = (...args: Parameters<typeof levelTable>) =>
  levelTable(...args).map(({ fights }) => fights);

function paceOf(draft: RulebookDraft) {
  const rulebook = checkRulebook(draft);
  const { levels } = rulebook;
  return pace({ chain: buildChain(rulebook), levels, fight: typicalFight(rulebook) });
}

describe('levelTable', () => {
  it('is exact without dice, and carries the XP left over into the next level', () => {
    expect(levelTable(book({ levels: [100, 210], typicalFight: { baseXp: 30 } }))).toStrictEqual([
      { level: 1, total: 0, toNext: 100, fights: 4, fightsSoFar: 0 },
      { level: 2, total: 100, toNext: 110, fights: 3, fightsSoFar: 4 },
      { level: 3, total: 210, fightsSoFar: 7 },
    ]);
  });

  it('has no fights without a typical fight, and one row without levels', () => {
    expect(levelTable(book({ levels: [100] }))).toStrictEqual([
      { level: 1, total: 0, toNext: 100 },
      { level: 2, total: 100 },
    ]);
    expect(levelTable(book({}))).toStrictEqual([{ level: 1, total: 0 }]);
    expect(fightsIn(book({ typicalFight: { baseXp: 'roll(6)' } }))).toEqual([undefined]);
  });

  it('gives a level that one payout jumps over 0 fights', () => {
    const rulebook = book({ levels: [10, 20, 30, 90], typicalFight: { baseXp: 35 } });
    expect(fightsIn(rulebook)).toEqual([1, 0, 0, 2, undefined]);
  });

  it.each<[string, Partial<RulebookDraft>]>([
    [
      'few fights to a level',
      { ...curve(30, '60 * level'), typicalFight: { baseXp: 'roll(900)' } },
    ],
    ['many', { ...curve(5, '300 * level'), typicalFight: { baseXp: 'roll(20)' } }],
    [
      'a rare jackpot',
      {
        ...curve(6, 400),
        chain: [{ type: 'bonus', chance: 0.5, xp: 1500 }],
        typicalFight: { baseXp: 10 },
      },
    ],
    [
      'a jackpot in one level only',
      {
        ...curve(6, 400),
        chain: [{ type: 'bonus', when: { level: 4 }, chance: 0.3, xp: 1500 }],
        typicalFight: { baseXp: 10 },
      },
    ],
    [
      'a list of costs and a choice drawn by weight',
      {
        facts: { tier: { kind: 'choice', of: ['trash', 'boss'], default: 'trash' } },
        tables: { rate: { trash: 0.5, boss: 10 } },
        curve: { toNext: [100, 150, 400] },
        chain: [{ type: 'adjust', to: 'total * rate(tier)' }],
        typicalFight: { baseXp: '2d6', tier: { trash: 95, boss: 5 } },
      },
    ],
    [
      'streaks',
      {
        ...curve(8, '200 * level'),
        chain: [{ type: 'bonus', xp: 'winStreak ^ 2' }],
        typicalFight: { won: 'roll(4) > 1', baseXp: 10 },
      },
    ],
  ])('agrees with pace within 3% or one fight, with %s', (_, rules) => {
    const [rows, means] = [levelTable(book(rules)), paceOf(book(rules)).map(({ mean }) => mean)];
    expect(rows).toHaveLength(means.length + 1);
    means.forEach((mean, index) => {
      const fights = mean - (means[index - 1] ?? 0);
      expect(Math.abs(rows[index + 1]!.fightsSoFar! - mean)).toBeLessThan(Math.max(1, mean * 0.03));
      expect(Math.abs(rows[index]!.fights! - fights)).toBeLessThan(Math.max(1, fights * 0.03));
    });
    expect(rows.filter(({ rough }) => rough)).toEqual([]);
  });

  it('gives the same table for the same file', () => {
    const preset = () => parseRulebook(readFileSync('assets/rulebooks/chat-levels.json'));
    expect(levelTable(preset())).toEqual(levelTable(preset()));
  });

  it('is the same whatever formulas were worked out before, or by onProgress', () => {
    const rules = book({
      ...curve(4, 3000),
      chain: [{ type: 'adjust', to: 'total * (level + 10) ^ 0.271' }],
      typicalFight: { baseXp: 'roll(9)' },
    });
    const [chain, first] = [buildChain(rules), levelTable(rules)];
    const onProgress = () => odds(chain, ...fightOf({ level: 7 }));
    expect(levelTable(rules, { onProgress })).toEqual(first);
  });

  it('has no fights from the level at which they stop paying', () => {
    const grey = [{ type: 'adjust', when: { level: 2 }, to: 0 }];
    const rulebook = book({ levels: [10, 20, 30], chain: grey, typicalFight: { baseXp: 10 } });
    expect(levelTable(rulebook).map(({ fights, fightsSoFar }) => [fights, fightsSoFar])).toEqual([
      [1, 0],
      [undefined, 1],
      [undefined, undefined],
      [undefined, undefined],
    ]);
  });

  it('goes on where pace cuts careers off, and marks those figures as rough', () => {
    const rows = levelTable(book({ levels: [10, 20, 1e12], typicalFight: { baseXp: 2 } }));
    expect(rows.map(({ fightsSoFar, rough }) => [fightsSoFar, rough])).toEqual([
      [0, undefined],
      [5, undefined],
      [10, true],
      [5e11, true],
    ]);
  });

  it('holds the given facts, which the other formulas then see', () => {
    const rulebook = book({
      levels: [120],
      typicalFight: { enemyLevel: 'level + roll(3)', baseXp: '10 * enemyLevel' },
    });
    expect(fightsIn(rulebook, { given: { levelGap: 3 } })).toEqual([3, undefined]);
    expect(fightsIn(book({ levels: [120] }), { given: { baseXp: 60 } })).toEqual([2, undefined]);
  });

  it("gives a fact its declared default, not the default hero's stat, as pace does", () => {
    const rulebook = book({
      facts: { attack: { kind: 'whole', default: 50 } },
      levels: [100, 1e12],
      typicalFight: { baseXp: 'attack' },
    });
    expect(fightsIn(rulebook)).toEqual([2, (1e12 - 100) / 50, undefined]);
    expect(paceOf(rulebook)[0]!.mean).toBe(2);
  });

  it("knows a game's own link types", () => {
    const gift = defineLinkType({
      type: 'gift',
      label: 'Gift',
      fields: {},
      create: ({ id }) => new BonusHandler({ id, xp: 50 }),
    });
    const rulebook = book({ levels: [100], chain: [{ type: 'gift' }], typicalFight: {} });
    expect(fightsIn(rulebook, { linkTypes: [gift] })).toEqual([2, undefined]);
  });

  it('reports progress that never falls, and ends at 1', () => {
    const shares: number[] = [];
    const rulebook = book({ ...curve(5, 100), typicalFight: { baseXp: 'roll(20)' } });
    levelTable(rulebook, { onProgress: (share) => shares.push(share) });
    expect(shares).toEqual(shares.toSorted((a, b) => a - b));
    expect([shares[0]! < 0.5, shares.at(-1)]).toEqual([true, 1]);
  });

  it('names what is wrong with the rulebook, the options or a fight', () => {
    const rulebook = book({ levels: [5, 9], typicalFight: { baseXp: '5 / (2 - level)' } });
    expect(() => levelTable({ version: 9, chain: [] })).toThrow(RulebookError);
    expect(() => levelTable(rulebook, { facts: {} } as never)).toThrow(/no "facts".*given/);
    expect(() => levelTable(rulebook, { given: { level: 3 } })).toThrow(/keeps level by itself/);
    expect(() => levelTable(rulebook)).toThrow(/In fight 2, at level 2: .*divides by 0/);
  });
});

describe('levelBands', () => {
  it.each<[string, Partial<RulebookDraft>]>([
    ['chances', { chain: [{ type: 'bonus', chance: 30, xp: 'roll(level + 1)' }] }],
    ['a streak', { chain: [{ type: 'win-streak', wins: 2, xp: 3 }] }],
    [
      "the player's XP",
      { facts: { xp: { kind: 'whole' } }, chain: [{ type: 'bonus', xp: 'mod(xp, 3)' }] },
    ],
  ])("plays pace's very careers, under rules that depend on %s", (_, rules) => {
    const typical = { won: 'roll(3) > 1', baseXp: 'roll(2) - 1' };
    const rulebook = book({ levels: [3, 9], typicalFight: typical, ...rules });
    const means = paceOf(rulebook).map(({ mean }) => expect.closeTo(mean, 1.9));
    expect(levelBands(rulebook).map(({ fightsSoFar }) => fightsSoFar)).toEqual([0, ...means]);
  });

  it('can end early, under the whole list of levels', () => {
    const rulebook = book({ levels: [80, 90, 400], typicalFight: { baseXp: 'xpAtLevel(4) / 10' } });
    const rows = levelBands(rulebook, { upTo: 2 });
    expect(rows.map(({ fightsSoFar }) => fightsSoFar)).toEqual([0, 2]);
  });

  it("has levelTable's figures, and the spread of pace's careers", () => {
    const rulebook = book({ levels: [3, 6], typicalFight: { baseXp: 'roll(2) - 1' } });
    const rows = levelBands(rulebook);
    expect(rows).toMatchObject(levelTable(rulebook));
    expect(rows.map(({ band }) => band)).toEqual([
      { low: 0, high: 0 },
      ...paceOf(rulebook).map(({ low, high }) => ({ low, high })),
    ]);
    expect(rows[0]!.fightsBand).toEqual(rows[1]!.band);
  });
});
