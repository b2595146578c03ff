import { expect, it } from 'vitest';
import {
  AdjustHandler,
  BonusHandler,
  buildChain,
  checkExamples,
  createCharacter,
  createFightResult,
  defaultChain,
  fightOf,
  loadedDice,
  seededDice,
  typicalFight,
  XpBonusChain,
} from '../../../src/rules/index.js';
import { exactStep, failedHandler, showTotal } from '../../../src/rules/internal.js';
import { problemsOf, thrownBy } from '../support/helpers.js';
import { withWork } from '../support/work.js';
import { adjust, pays, read } from './support.js';

it.each([
  ['total * sqrt(enemyLevel) / sqrt(level)', { level: 2, enemyLevel: 18 }, 300],
  ['ceil(sqrt(2) * sqrt(8))', {}, 4],
  ['total * 0.99 ^ damageTaken', { baseXp: 10_000, damageTaken: 503 }, 63],
  ['total * 0.99 ^ damageTaken', { baseXp: 10_000, damageTaken: 1e9 }, 0],
])('%s on %j pays %i', (to, given, xp) => expect(pays(adjust(to), given)).toBe(xp));

it('loses no point where a root is undone by a later link', () => {
  const chain = [
    { type: 'adjust', id: 'up', to: 'total * sqrt(level)' },
    { type: 'bonus', xp: 0 },
    { type: 'adjust', id: 'down', to: 'total / sqrt(level)' },
  ];
  for (let level = 1; level < 60; level++) expect(pays({ chain }, { level })).toBe(100);
});

it("gives a fact its own default before the default hero's stat, but not before a real hero's", () => {
  const facts = { attack: { kind: 'whole', default: 50 }, defence: { kind: 'whole' } };
  const rulebook = read(adjust('attack + defence', { facts, examples: [{ name: 'a', xp: 60 }] }));
  expect(checkExamples(rulebook)).toMatchObject([{ actual: 60 }]);
  expect(buildChain(rulebook).handle(createCharacter(), createFightResult())).toBe(20);
});

it.each([{ levelGap: 'roll(7) - 4' }, { enemyLevel: 'level + roll(7) - 4' }])(
  'keeps the enemy of the typical fight %j at level 1 or more',
  (given) => {
    const fight = typicalFight(read({ typicalFight: given }));
    const met = [1, 4, 7].map((face) => fight(createCharacter(), loadedDice(face)));
    expect(met.map((facts) => fightOf(facts)[1].enemyLevel)).toEqual([1, 1, 4]);
  },
);

it('makes a typical fight that is not won a loss', () => {
  const fight = typicalFight(read({ typicalFight: { won: false } }));
  const [, result] = fightOf(fight(createCharacter(), loadedDice()));
  expect(result).toMatchObject({ won: false, winStreak: 0, loseStreak: 1 });
});

it('names the argument that handle or explain lacks', () => {
  const chain = defaultChain() as unknown as Record<string, (...args: unknown[]) => unknown>;
  for (const method of ['handle', 'explain']) {
    expect(() => chain[method]!(createCharacter({ level: 2 }))).toThrow(
      'The fight result is undefined',
    );
    expect(() => chain[method]!()).toThrow('The player is undefined');
  }
});

it.each([
  [1.15, 115],
  [0.07, 7],
  [0.29, 29],
  [1.149999, 114],
  [1 / 3, 33],
])('takes total * %d from a function as it is meant', (rate, xp) => {
  const chain = new XpBonusChain([new AdjustHandler({ to: (total) => Number(total) * rate })]);
  expect(100 + chain.handle(...fightOf({ baseXp: 100 }))).toBe(xp);
});

it('pays a percent of a base XP that is not whole', () => {
  const bonus = new BonusHandler({ percent: 50 });
  const paid = (baseXp: number) =>
    bonus.handle(createCharacter(), { ...createFightResult(), baseXp });
  expect(paid(12.5)).toBe(6);
  expect(() => paid(NaN)).toThrow('baseXp');
});

it('keeps the exact totals of a step, and the link that failed, for our own tools', () => {
  const chain = [
    { type: 'adjust', id: 'split', to: 'total / 8' },
    { type: 'bonus', xp: 1 },
    { type: 'adjust', id: 'third', to: 'total / 3' },
  ];
  const { steps } = buildChain(read({ chain })).explain(...fightOf({ baseXp: 15 }), seededDice(1));
  expect(steps.map((step) => exactStep(step)?.reason)).toEqual([
    'total / 8 takes 15 to 1.875',
    undefined,
    'total / 3 takes 2.875 to 0.9583…',
  ]);
  expect(steps[0]?.reason).toBe('total / 8 takes 15 to 1');
  expect([100, 0, 1.99999].map(showTotal)).toEqual(['100', '0', '1.9999…']);
  expect(failedHandler(thrownBy(() => pays(adjust('1 / (level - 1)'))))).toBe('adjust');
});

const rows = (count: number) =>
  Object.fromEntries(Array.from({ length: count }, (_, n) => [n, n / 2]));

it('sorts a table once, however many links call it', () => {
  const effortOf = (links: number) => {
    const chain = Array.from({ length: links }, (_, n) => ({
      type: 'bonus',
      id: `b${n}`,
      xp: `t(level + ${n})`,
    }));
    return withWork(() => pays({ tables: { t: rows(10_000) }, chain }));
  };
  const [one, thousand] = [effortOf(1), effortOf(1000)];
  expect(thousand.result).toBe(100 + 250_000);
  expect(thousand.work).toBeLessThan(2 * one.work);
});

it('lists misspelt choices among thousands, each with the nearest', () => {
  const of = Array.from({ length: 3000 }, (_, n) => `monster-${n}-of-the-deep`);
  const when = { kind: of.map((name) => name.replace('deep', 'depe')) };
  const problems = problemsOf(() =>
    read({ facts: { kind: { kind: 'choice', of } }, chain: [{ type: 'gate', when }] }),
  );
  expect(problems).toHaveLength(2000);
  expect(problems[1234]?.message).toContain('Did you mean "monster-1234-of-the-deep"?');
});

// A power that has been worked out before is quick, but is counted as if it had not.
const costly = (base: string) => Array(30).fill(`${base}^1.37`).join('+');

it('stops reading a file whose constants take too long', () => {
  const chain = Array.from({ length: 1000 }, (_, n) => ({
    type: 'adjust',
    id: `a${n}`,
    to: `${n}+${Array(30).fill('(1e20/7)^49').join('*0+')}`,
  }));
  expect(problemsOf(() => read({ chain }))).toMatchObject([
    { message: expect.stringContaining('too long') },
  ]);
}, 60_000);

it('stops running examples that take too long, and fails those that it left', () => {
  const chain = Array.from({ length: 100 }, (_, n) => ({
    type: 'adjust',
    id: `a${n}`,
    to: costly('level'),
  }));
  const examples = Array(200).fill({ name: 'a', given: { level: 2 }, xp: 77 });
  const results = checkExamples(read({ chain, examples }));
  expect(results[0]).toMatchObject({ passed: true });
  expect(results.at(-1)).toMatchObject({
    passed: false,
    error: expect.stringContaining('Not run'),
  });
}, 60_000);
