import Fraction from 'fraction.js';
import { describe, expect, it } from 'vitest';
import {
  audit,
  bestOrder,
  buildChain,
  compareOrders,
  fightOf,
  LevelHandler,
  levelTable,
  odds,
  pace,
  toDecimal,
} from '../../../src/rules/index.js';
import { book } from '../support/real-games.js';

type Untyped = (...values: unknown[]) => unknown;

const rulebook = book([{ to: 'total * 2' }], { levels: [10] });
const chain = buildChain(rulebook);
const [player, fight] = fightOf({ baseXp: 100 });
const ofOneFight = Object.entries({ odds, bestOrder, compareOrders }) as [string, Untyped][];

describe.each([
  ...ofOneFight,
  ['audit', audit as Untyped],
  ['pace', (given) => (pace as Untyped)({ chain: given, levels: [10], fight: () => ({}) })],
] as [string, Untyped][])('%s, given something else for a chain', (name, analyse) => {
  it.each([
    [rulebook, 'a rulebook. Pass buildChain(rulebook).'],
    [new LevelHandler(), 'a handler. Pass XpBonusChain.from(handler).'],
    [chain.handlers, 'a list. Pass new XpBonusChain(handlers).'],
    [player, 'another object.'],
    [undefined, 'undefined.'],
  ])('says that it is not (%#)', (given, what) => {
    expect(() => analyse(given, player, fight)).toThrow(
      new TypeError(`${name} needs an XpBonusChain, not ${what}`),
    );
  });
});

it.each(ofOneFight)('%s names a missing, unspread or swapped player or fight', (_, analyse) => {
  expect(() => analyse(chain)).toThrow(/the player is undefined/);
  expect(() => analyse(chain, player)).toThrow(/the fight result is undefined/);
  expect(() => analyse(chain, [player, fight])).toThrow(/player is a list.*\.\.\.fightOf/);
  expect(() => analyse(chain, fight, player)).toThrow(/the fight result came before the player/);
});

it('pace and levelTable say which of them takes the rulebook', () => {
  expect(() => (pace as Untyped)(rulebook)).toThrow(/buildChain\(rulebook\)/);
  expect(() => (levelTable as Untyped)(chain)).toThrow(/needs the rulebook, not its chain/);
});

it('toDecimal names what is not a Fraction, or not a number of places', () => {
  expect(() => (toDecimal as Untyped)(0.5)).toThrow(/needs a Fraction.*not 0.5/);
  expect(() => (toDecimal as Untyped)(undefined)).toThrow(/needs a Fraction/);
  expect(() => toDecimal(new Fraction(1, 3), -1)).toThrow(/places must be a whole number/);
});
