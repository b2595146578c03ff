import { describe, expect, it } from 'vitest';
import * as api from '../../src/rules/index.js';
import { throughJson } from '../rules/support/helpers.js';
import { game, RULEBOOKS, USES } from './game.js';
import { STORES } from './stores.js';

describe.each(Object.entries(STORES))('XP rules in %s', (_, storeOf) => {
  it.each(Object.entries(USES))('answer as they do outside it: %s', (_, use) => {
    for (const file of RULEBOOKS) {
      const plain = game(api, file);
      const { read, update } = storeOf(game(api, file));
      const compare = (kept: typeof plain) =>
        expect(throughJson(use(api, kept)), file).toEqual(throughJson(use(api, plain)));
      compare(read());
      update(compare);
    }
  });

  it('link by setNext, and refuse a loop', () => {
    const [player, fight] = [
      api.createCharacter({ level: 2 }),
      api.createFightResult({ winStreak: 3 }),
    ];
    const [level, streak] = [new api.LevelHandler(), new api.WinStreakHandler()];
    const stored = storeOf({ level, streak }).read();
    stored.level.setNext(stored.streak);
    expect(stored.level.handle(player, fight)).toBe(25);
    expect(api.XpBonusChain.from(stored.level).handlers.map(({ id }) => id)).toEqual([
      'level',
      'win-streak',
    ]);
    expect(() => stored.streak.setNext(stored.level)).toThrow('loop');
    expect(() => streak.setNext(stored.level)).toThrow('loop');
    expect(() => stored.streak.setNext(level)).toThrow('loop');
  });
});

it('writes odds and the best order as JSON, with fractions as text', () => {
  const fight = [api.createCharacter(), api.createFightResult()] as const;
  const risky = api.defaultChain().reorder(['casino', 'level', 'win-streak']);
  expect(throughJson(api.odds(risky, ...fight)).expectedXp).toBe('125/6');
  expect(throughJson(api.bestOrder(risky, ...fight)).expectedXp).toBe('25');
  expect(JSON.stringify(api.compareOrders(risky, ...fight))).toContain('"125/6"');
});
