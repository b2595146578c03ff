import Fraction from 'fraction.js';
import { describe, expect, it } from 'vitest';
import {
  createCharacter,
  createFightResult,
  defaultChain,
  loadedDice,
  odds,
  XpBonusChain,
} from '../../../src/rules/index.js';

const FACES = [1, 2, 3, 4, 5, 6];
const THROWS = FACES.flatMap((first) => FACES.map((second) => [first, second]));

describe.each([
  // order; then level 1 on streak 2, level 1 on streak 3, level 2 on streak 3, level 2 on streak 2
  ['level win-streak casino', '25', '25', '25', '25/6'],
  ['win-streak level casino', '25', '25', '25', '25/6'],
  ['level casino win-streak', '25', '25', '125/6', '25/6'],
  ['win-streak casino level', '125/6', '25', '25', '25/6'],
  ['casino level win-streak', '125/6', '125/6', '125/6', '25/6'],
  ['casino win-streak level', '125/6', '125/6', '125/6', '25/6'],
])('the order %s', (order, beginner, both, onFire, neither) => {
  it.each([
    [1, 2, beginner],
    [1, 3, both],
    [2, 3, onFire],
    [2, 2, neither],
  ])(
    'pays level %i on a streak of %i an average of %s in every form',
    (level, winStreak, average) => {
      const [player, fight] = [createCharacter({ level }), createFightResult({ winStreak })];
      const chain = defaultChain().reorder(order.split(' '));
      const head = chain.handlers[0]!;
      chain.handlers.reduce((last, next) => last.setNext(next));

      let total = 0;
      for (const faces of THROWS) {
        const xp = chain.handle(player, fight, loadedDice(...faces));
        expect(head.handle(player, fight, loadedDice(...faces))).toBe(xp);
        expect(XpBonusChain.from(head).handle(player, fight, loadedDice(...faces))).toBe(xp);
        expect(chain.explain(player, fight, loadedDice(...faces)).xp).toBe(xp);
        total += xp;
      }
      expect(new Fraction(total, 36).toFraction()).toBe(average);
      expect(odds(chain, player, fight).expectedXp.toFraction()).toBe(average);
    },
  );
});
