import { describe, expect, it } from 'vitest';
import { AddStat, loadedDice, loadRules, odds, fightOf } from '../../../src/rules/index.js';
import { adding, reloaded, rulesWith } from './support.js';

const rules = rulesWith(
  {
    fury: adding(10, { turns: 2, tags: ['magic'] }),
    axe: adding(5, { slot: 'hand' }),
    whetstone: adding([5, 8, '10 + level']),
    broken: adding('10 / power'),
  },
  {
    mode: 'stack',
    facts: {
      elite: { kind: 'boolean', default: false },
      power: { kind: 'whole', default: 0 },
      zone: { kind: 'choice', of: ['cave', 'town'], default: 'town' },
    },
    levels: [10, 30],
    chain: [{ type: 'adjust', when: 'elite', to: 'total * 3' }],
  },
);

describe('a wrong call', () => {
  type Hero = ReturnType<typeof rules.actor>;
  it.each<[(hero: Hero) => unknown, RegExp]>([
    [(hero) => hero.earn({ baseXp: 5, elit: true }), /fact "elit".*"elite"/],
    [(hero) => hero.earn({ baseXp: 5, zone: 'cav' }), /zone.*"cave"/],
    [(hero) => hero.earn({ baseXp: 5, elite: 1 }), /elite/],
    [(hero) => hero.earn({ level: 5 }), /enemyLevel/],
    [(hero) => hero.set({ attack: 50, hp: 5 }), /"hp".*health/],
    [(hero) => hero.set({ attack: NaN }), /"attack"/],
    [(hero) => hero.set({ baseXp: 5 }), /earn/],
    [(hero) => hero.set({ level: 2, xp: 0 }), /0 XP is level 1, not level 2/],
    [(hero) => hero.add('furry'), /"furry".*"fury"/],
    [(hero) => hero.add('fury', { given: { powr: 1 } }), /"powr".*"power"/],
    [(hero) => hero.add('broken'), /broken/],
    [(hero) => hero.preview('furry'), /"furry".*"fury"/],
    [(hero) => hero.count('furry'), /"furry".*"fury"/],
    [(hero) => hero.remove('furry'), /"furry".*"fury"/],
    [(hero) => hero.remove({ tag: 'magik' }), /"magik".*"magic"/],
    [(hero) => hero.remove({ slot: 'hnd' }), /"hnd".*hand/],
    [(hero) => hero.remove('fury', 1 as never), /\{ copies: 1 \}/],
    [(hero) => hero.earn(loadedDice(1) as never, { baseXp: 5 } as never), /facts, and then/],
    [(hero) => hero.earn(loadedDice(1) as never), /facts, and then/],
    [(hero) => hero.earn({ baseXp: 5 }, 7 as never), /facts, and then/],
    [(hero) => hero.tick(-1), /-1/],
    [(hero) => hero.grant(1.5), /1\.5/],
  ])('%s names its cause, and changes nothing', (call, message) => {
    const hero = rules.actor({ attack: 10 });
    hero.add('fury');
    const [saved, { stats }] = [reloaded(hero), hero];
    expect(() => call(hero)).toThrow(message);
    expect(reloaded(hero)).toEqual(saved);
    expect(hero.stats).toBe(stats);
  });
});

it('takes the level from the XP, or the XP from the level', () => {
  expect(rules.actor({ level: 2 })).toMatchObject({ level: 2, xp: 10 });
  expect(rules.actor({ xp: 20 })).toMatchObject({ level: 2, progress: { fraction: 0.5 } });
});

it('says all that was paid, though the cap holds less', () => {
  const hero = rules.actor();
  expect(hero.earn({ baseXp: 40, elite: true })).toMatchObject({ xp: 120, levelsGained: 2 });
  expect(hero.grant(7)).toEqual({ xp: 7, levelsGained: 0 });
  expect(hero.xp).toBe(30);
});

it('gives the rank’s amount in all, follows the level, and ends at the last rank', () => {
  const hero = rules.actor();
  const attacks = [1, 2, 3, 4].map(() => (hero.add('whetstone'), hero.stats.attack));
  expect(attacks).toEqual([5, 8, 11, 11]);
  expect([hero.count('whetstone'), hero.preview('whetstone')]).toEqual([3, []]);
  hero.grant(10);
  expect(hero.stats.attack).toBe(12);
});

it('counts ranks for each source apart', () => {
  const hero = rules.actor();
  for (const source of ['a', 'a', 'b']) hero.add('whetstone', { source });
  expect(hero.stats.attack).toBe(8 + 5);
});

it.each([
  [50, 10],
  [10, 50],
])('keeps the stronger of two auras, %i and %i, until its caster dies', (first, second) => {
  const stats = { attack: { steps: [{ highest: 'aura', to: 'value + aura' }] } };
  const banner = { turns: 1, stacking: 'refresh', stats: { attack: { aura: 'power' } } };
  const orc = rulesWith({ banner }, { stats, facts: { power: { kind: 'whole' } } }).actor();
  for (const power of [first, second]) orc.add('banner', { source: power, given: { power } });
  expect(orc.stats.attack).toBe(50);
  orc.remove({ source: 50 });
  expect(orc.stats.attack).toBe(10);
});

it('spends the charge that is closest to running out', () => {
  const hero = rules.actor();
  for (const turns of [5, 2, 9]) hero.add('fury', { turns });
  hero.remove('fury', { copies: 1 });
  expect(hero.modifiers.modifiers.map(({ turns }) => turns)).toEqual([5, 9]);
});

it('keeps one stats object through quiet frames, and ends a buff on the right one', () => {
  const hero = rules.actor();
  hero.add('fury');
  const { stats } = hero;
  for (let frame = 1; frame < 120; frame++) expect(hero.tick(1 / 60)).toEqual([]);
  expect(hero.stats).toBe(stats);
  expect(hero.tick(1 / 60)).toEqual(['fury']);
  expect(hero.stats.attack).toBe(0);
});

it('holds a buff written in place and a modifier class, by their own ids', () => {
  const hero = rules.actor();
  hero.add({ id: 'ring', slot: 'finger', stats: { attack: { add: [2, 3] } } });
  hero.add(new AddStat('attack', 4, { id: 'luck', turns: 1 }));
  expect(rules.restore(reloaded(hero)).stats.attack).toBe(6);
  hero.remove({ slot: 'finger' });
  expect([hero.tick(), hero.stats.attack]).toEqual([['luck'], 0]);
});

it('works behind a Proxy, as a store holds it', () => {
  const wrap = <Value>(value: Value): Value =>
    value?.constructor === Object || Array.isArray(value) || value === hero
      ? Object.isFrozen(value)
        ? value
        : (new Proxy(value as object, { get: (...args) => wrap(Reflect.get(...args)) }) as Value)
      : value;
  const hero = rules.actor();
  const held = wrap(hero);
  held.add('fury');
  held.tick(0.5);
  held.earn({ baseXp: 10 });
  expect(rules.restore(reloaded(held))).toMatchObject({ level: 2, stats: { attack: 10 } });
});

it('rounds by chance to the exact mean', () => {
  const chain = [
    { type: 'adjust', id: 'a', to: 'total * 1.4' },
    { type: 'adjust', to: 'total + (d100 - 1) / 100' },
  ];
  const gems = loadRules({ version: 1, mode: 'stack', chain });
  expect(odds(gems.chain, ...fightOf({ baseXp: 1 })).expectedXp.toFraction()).toBe('2/5');
  expect([60, 61].map((face) => gems.actor().earn({ baseXp: 1 }, loadedDice(face)).xp)).toEqual([
    1, 2,
  ]);
});

it('tells a game the warnings of its file', () => {
  const text = '{ "version": 1,\n "chain": [{ "type": "adjust", "to": "max(level,5,100)" }] }';
  expect(loadRules(text).warnings).toMatchObject([{ code: 'thousands', line: 2 }]);
  expect(rules.warnings).toEqual([]);
});

it('explains its stats from its own values', () => {
  const hero = rules.actor({ attack: 10 });
  hero.add('axe');
  expect(hero.explain().stats?.attack).toMatchObject({ own: 10, value: 15 });
});

it('says so when it is given the name of a file', () => {
  expect(() => loadRules('./rules.json')).toThrow('what is in "./rules.json"');
});

it('warns of a stat that starts at 0 and hides the default of its fact', () => {
  const codes = (xpGain: object) =>
    loadRules({
      version: 1,
      facts: { xpGain: { kind: 'whole', default: 100 } },
      stats: { xpGain },
    }).warnings.map(({ code }) => code);
  expect(codes({})).toEqual(['stat-hides-default']);
  expect([codes({ derived: 100 }), codes({ min: 100 })]).toEqual([[], []]);
});
