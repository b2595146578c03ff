import { describe, expect, it } from 'vitest';
import { Budget } from '../../../src/rules/budget.js';
import { outline } from '../../../src/rules/analysis/audit/outline.js';
import { canPay } from '../../../src/rules/analysis/audit/reach.js';
import {
  AnalysisError,
  audit,
  buildChain,
  defaultChain,
  GateHandler,
  seededDice,
  WinStreakHandler,
  XpBonusChain,
  type Conditions,
  type RulebookDraft,
  type XpBonusHandler,
} from '../../../src/rules/index.js';
import { always } from '../support/helpers.js';

const auditOf = (chain: RulebookDraft['chain'], mode = 'first') =>
  audit(buildChain({ version: 1, mode, chain }));
const bonus = (id: string, when: Conditions = {}, more = {}) => ({
  type: 'bonus',
  id,
  when,
  xp: 5,
  ...more,
});
const gate = (id: string, when: Conditions = {}) => ({ type: 'gate', id, when });
const brief = (...args: Parameters<typeof auditOf>) =>
  auditOf(...args).map(({ kind, path, by }) => `${kind} ${path.join('/')} [${by.join()}]`);

describe('the audit', () => {
  it("notes that the default chain's casino stops nothing", () => {
    expect(audit(defaultChain())).toEqual([
      {
        kind: 'idle-stop',
        id: 'casino',
        path: ['casino'],
        by: [],
        message:
          '`casino` can stop the chain, but nothing after it could have paid. To make the stop count, move it above a link that pays.',
      },
    ]);
    expect(audit(defaultChain().reorder(['casino', 'level', 'win-streak']))).toEqual([]);
  });

  it('finds a 5-win link behind a 3-win link, and blames only that one', () => {
    const chain = [
      { type: 'level' },
      { type: 'win-streak' },
      { type: 'win-streak', id: 'blazing', wins: 5 },
    ];
    expect(auditOf(chain)).toEqual([
      {
        kind: 'unreachable',
        id: 'blazing',
        path: ['blazing'],
        by: ['win-streak'],
        message:
          '`blazing` can never pay: `win-streak` takes every fight with win streak 5 or more first. Move it up.',
      },
    ]);
    expect(auditOf(chain, 'stack')).toEqual([]);
    expect(auditOf(chain.toReversed())).toEqual([]);
  });

  it('finds links that hide another only between them', () => {
    const [low, high] = [bonus('low', { level: { max: 4 } }), bonus('high', { level: { min: 5 } })];
    expect(auditOf([low, bonus('quick', { rounds: 1 }), high, gate('end')])).toMatchObject([
      {
        by: ['low', 'high'],
        message:
          '`end` can never stop the chain: `low` and `high` between them take every fight first. Move it up.',
      },
    ]);
    expect(auditOf([low, bonus('high', { level: { min: 6 } }), bonus('five')])).toEqual([]);
  });

  it('names a few of many culprits', () => {
    const levels = Array.from({ length: 20 }, (_, i) => ({
      type: 'level',
      id: `l${i}`,
      level: i + 1,
    }));
    const [finding] = auditOf([...levels, bonus('late', { level: { max: 20 } })]);
    expect(finding!.by).toHaveLength(20);
    expect(finding!.message).toContain('`l5` and 14 more');
  });

  it('lets a chance hide a link only when it is 100', () => {
    expect(brief([bonus('a', {}, { chance: 99 }), bonus('b')])).toEqual([]);
    expect(brief([bonus('a', {}, { chance: 100 }), bonus('b')])).toEqual(['unreachable b [a]']);
  });

  it.each([
    [bonus('x', {}, { chance: 0 }), 'its chance is 0'],
    [
      bonus('x', { won: false, winStreak: { min: 1 } }),
      'a loss with win streak 1 or more cannot happen',
    ],
    [bonus('x', { level: 1, levelGap: -1 }), 'cannot happen'],
    [bonus('x', { damageTaken: { max: -1 } }), 'cannot happen'],
    [{ type: 'group', id: 'x', chain: [] }, 'no link in it can'],
  ])('finds %j dead by its own fault', (link, why) => {
    expect(auditOf([link])).toMatchObject([
      { kind: 'unreachable', by: [], message: expect.stringContaining(why) },
    ]);
  });

  it('looks into groups and past them', () => {
    const group = (...chain: object[]) => ({ type: 'group', chain });
    expect(
      brief([gate('losers', { won: false }), group(bonus('grit', { loseStreak: 2 })), bonus('b')]),
    ).toEqual(['unreachable group [losers]', 'unreachable group/grit [losers]']);
    expect(brief([group(bonus('a')), bonus('b')])).toEqual(['unreachable b [group]']);
    expect(brief([group({ type: 'casino' }, bonus('a')), bonus('b')])).toEqual([]);
  });

  it('calls a stop idle when nothing after it pays in the fights that it stops', () => {
    expect(brief([gate('losers', { won: false }), { type: 'win-streak' }])).toEqual([
      'idle-stop losers []',
    ]);
    expect(brief([gate('losers', { won: false }), { type: 'level' }])).toEqual([]);
  });

  it("takes a user's handler, or a subclass with its own decide, to be capable of anything", () => {
    class Moody extends WinStreakHandler {
      override decide() {
        return 'pass' as const;
      }
    }
    class Renamed extends WinStreakHandler {}
    const ids = (...links: XpBonusHandler[]) => audit(new XpBonusChain(links)).map(({ id }) => id);
    const blazing = new WinStreakHandler({ id: 'blazing', wins: 5 });
    expect(ids(always('mine', 1), new Moody(), blazing, always('last', 'stop'))).toEqual([]);
    expect(ids(new Renamed(), blazing)).toEqual(['blazing']);
    expect(ids(new GateHandler({ when: {} }), always('mine', 1))).toEqual(['mine']);
  });

  it('names only the blockers that are needed, out of as many as 12', () => {
    const levels = Array.from({ length: 10 }, (_, i) => bonus(`level-${i}`, { level: i + 1 }));
    const halves = [bonus('low', { level: { max: 20 } }), bonus('high', { level: { min: 21 } })];
    expect(brief([...levels, ...halves, bonus('last')])).toEqual(['unreachable last [low,high]']);
  });

  it('counts every link that it looks through as work, even with no fight left', () => {
    const members = outline(defaultChain());
    const within = (units: number) => () =>
      new Budget(units, 'spent').run(() => canPay([], { members, mode: 'first' }, []));
    expect(within(3)()).toBe(false);
    expect(within(2)).toThrow('spent');
  });

  it('refuses a chain that is too tangled', () => {
    const dice = seededDice('tangle');
    const span = () => ({ min: dice.roll(50), max: 50 + dice.roll(50) });
    const boxes = Array.from({ length: 900 }, (_, i) =>
      bonus(`b${i}`, {
        level: span(),
        levelGap: span(),
        winStreak: span(),
        rounds: span(),
        damageDealt: span(),
        damageTaken: span(),
      }),
    );
    expect(() => auditOf(boxes)).toThrow(AnalysisError);
  });
});
