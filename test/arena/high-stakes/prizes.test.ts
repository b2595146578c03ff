import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { affected, createFighter, ticked } from '../../../src/arena/battle/fighter.js';
import { readSave, statsOf, type Fighter } from '../../../src/arena/index.js';
import { effects, prizeNamed, withModifiers } from '../../../src/arena/modifiers.js';
import { buildModifiers, DoubleAttack, NoBonuses, ScaleStat } from '../../../src/rules/index.js';
import { stakesRun } from './support.js';

const base = { name: 'Hero', stats: { attack: 50, defence: 10, maxHealth: 100 } };
const winning = (...names: string[]) =>
  createFighter('hero', base, names.map(prizeNamed).reduce(withModifiers, effects()));

it('pools prizes, in whatever order they were won', () => {
  const won = ['Poker Face', 'Whetstone', 'Chip Mail', 'Loaded Blade', 'Whetstone'];
  const stats = { attack: 70, defence: 16, maxHealth: 92 };
  expect([won, won.toReversed()].map((names) => statsOf(winning(...names)))).toEqual([
    stats,
    stats,
  ]);
});

it('gives the stats that the run’s own rulebook gives', () => {
  const chain = buildModifiers(stakesRun().rulebook).with('Hearty Stew').with('Troll Blood');
  expect(statsOf(winning('Hearty Stew', 'Troll Blood'))).toEqual(chain.handle(base).stats);
});

it('lets a Riposte double the attack with its prizes, and a Hex cut off all but the first', () => {
  const hero = winning('Whetstone', 'Loaded Blade');
  expect(statsOf(affected(hero, effects(new DoubleAttack()))).attack).toBe(130);
  expect(statsOf(affected(hero, effects(new NoBonuses()), 1)).attack).toBe(55);
});

it('rounds alike before and after a save, once the only prize has worn off', () => {
  const dazed = effects(new ScaleStat('attack', 75), new DoubleAttack());
  const hero = affected(ticked(winning('Opening Bet')), dazed);
  const loaded = JSON.parse(JSON.stringify(hero)) as Fighter;
  expect([statsOf(hero).attack, statsOf(loaded).attack]).toEqual([75, 75]);
});

it('adds a prize to the modifiers of a released run, which stay as they were', () => {
  const { modifiers } = readSave(
    readFileSync('test/fixtures/save-v1-high-stakes/over.json', 'utf8'),
  );
  const before = statsOf({ base, modifiers });
  const after = withModifiers(modifiers, prizeNamed('Chip Mail'));
  expect(after.modifiers.slice(0, -1)).toEqual(modifiers.modifiers);
  expect(statsOf({ base, modifiers: after })).toEqual({ ...before, defence: before.defence + 2 });
});
