import { expect, it } from 'vitest';
import * as api from '../../src/rules/index.js';
import { throughJson } from './support/helpers.js';

const [player, fight] = [api.createCharacter(), api.createFightResult()];
const [level, double] = [new api.LevelHandler(), new api.DoubleAttack()];
const chain = api.defaultChain();

class Echo extends api.CreatureModifier {
  modify = (creature: api.Creature) => creature as never;
}

// What plain JavaScript lets through.
it.each<[() => unknown, string]>([
  [() => new api.DoubleAttack(2 as never), 'last argument must be an object, not 2'],
  [() => new Echo('echo', 2 as never), 'last argument must be an object, not 2'],
  [() => new api.AddStat('attack', 1, { duration: 2 } as never), 'has no "duration"'],
  [() => new api.ModifierChain(double as never), 'modifiers must be a list'],
  [() => new api.ModifierChain([double]).without(double as never), 'id to remove must be text'],
  [() => new api.ModifierChain([new Echo('echo')]).handle(player), 'not a whole creature'],
  [() => new api.CasinoHandler(50 as never), 'casino handler must be an object, not 50'],
  [() => new api.LevelHandler({ lvl: 2 } as never), 'no "lvl". It takes level, xp, id, label.'],
  [() => new api.WinStreakHandler({ streak: 5 } as never), 'has no "streak"'],
  [() => new api.BonusHandler({ xp: 1, if: {} } as never), 'has no "if"'],
  [() => new api.GateHandler({ when: {}, xp: 1 } as never), 'has no "xp"'],
  [() => new api.GroupHandler({ handlers: [] } as never), 'has no "handlers"'],
  [() => new api.XpBonusChain(level as never), 'handlers must be a list'],
  [() => new api.XpBonusChain([level], 'stack' as never), 'must be an object, not "stack"'],
  [() => api.settleBattle(player, fight, chain as never), 'takes { chain, levels, dice }'],
  [() => api.settleBattle(player, fight, undefined as never), 'takes { chain, levels, dice }'],
  [() => api.settleBattle(player, fight, { chain, levels: 5 as never }), 'levels must be a list'],
  [() => api.createFightResult({ day: 1 } as never), 'by spreading'],
  [() => api.createFightResult({ levelGap: 4 } as never), 'For a levelGap, set enemyLevel'],
  [() => api.createCharacter({ guild: 1 } as never), 'by spreading'],
])('refuses the wrong call %#, saying "$1"', (call, message) => {
  expect(call).toThrow(message);
});

it('saves the state of dice that are put in JSON themselves', () => {
  const dice = api.seededDice('saved');
  dice.roll(6);
  expect(throughJson(dice)).toEqual(dice.state());
});
