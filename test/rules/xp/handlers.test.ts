import { describe, expect, it } from 'vitest';
import {
  BonusHandler,
  CasinoHandler,
  createCharacter,
  createFightResult,
  GateHandler,
  GroupHandler,
  LevelHandler,
  loadedDice,
  WinStreakHandler,
  XpBonusChain,
  type Conditions,
  type FightResult,
  type XpBonusHandler,
} from '../../../src/rules/index.js';
import { everyRoll } from '../support/every-roll.js';
import { always } from '../support/helpers.js';

type Given = Partial<FightResult> & { level?: number };

function stepOf(link: XpBonusHandler, { level, ...fight }: Given = {}, ...faces: number[]) {
  const chain = new XpBonusChain([link]);
  return chain.explain(createCharacter({ level }), createFightResult(fight), loadedDice(...faces))
    .steps[0]!;
}

function told(...args: Parameters<typeof stepOf>) {
  const { outcome, xp, reason } = stepOf(...args);
  return `${outcome} ${xp}: ${reason}`;
}

describe('the level link', () => {
  it('pays at exactly its level, win or lose', () => {
    const link = new LevelHandler({ level: 3, xp: 40 });
    expect(told(link, { level: 2 })).toBe('passed 0: Level 2, needs exactly 3');
    expect(told(link, { level: 3, won: false })).toBe('awarded 40: Level 3 earns 40 XP');
    expect(told(link, { level: 4 })).toBe('passed 0: Level 4, needs exactly 3');
  });
});

describe('the win-streak link', () => {
  it('pays from its streak on', () => {
    const link = new WinStreakHandler({ wins: 5, xp: 60 });
    expect(told(link, { winStreak: 4 })).toBe('passed 0: Win streak 4, needs 5');
    expect(told(link, { winStreak: 5 })).toBe('awarded 60: Win streak 5 earns 60 XP');
    expect(stepOf(link, { winStreak: 6 }).xp).toBe(60);
  });
});

describe('the casino', () => {
  it('pays a pair, stops on a 7 and passes the rest', () => {
    const link = new CasinoHandler({ xp: 50 });
    expect(told(link, {}, 2, 2)).toBe('awarded 50: Rolled 2 and 2: a pair earns 50 XP');
    expect(told(link, {}, 6, 1)).toBe('stopped 0: Rolled 6 and 1: a 7 stops the chain');
    expect(told(link, {}, 6, 2)).toBe('passed 0: Rolled 6 and 2: no pair');
  });
});

describe('a bonus', () => {
  it('always pays without conditions, and rolls nothing without a chance', () => {
    expect(told(new BonusHandler({ xp: 5 }))).toBe('awarded 5: Always earns 5 XP');
  });

  it('pays a percent of the base XP, rounded down in whole numbers', () => {
    const link = new BonusHandler({ percent: 115 });
    expect(told(link, { baseXp: 100 })).toBe('awarded 115: Always earns 115 XP (115% of 100)');
    expect(stepOf(link, { baseXp: 5 }).xp).toBe(5);
    expect(stepOf(link, { baseXp: 2 ** 52 + 1 }).xp).toBe(5179139571476071);
  });

  it('pays when a d100 shows its chance or less, and rolls only if its conditions hold', () => {
    const link = new BonusHandler({ when: { won: true }, chance: 10, xp: 5 });
    expect(told(link, {}, 10)).toBe(
      'awarded 5: Won the fight. Rolled 10 on a d100, needs 10 or less: earns 5 XP',
    );
    expect(told(link, {}, 11)).toBe(
      'passed 0: Won the fight. Rolled 11 on a d100, needs 10 or less',
    );
    expect(told(link, { won: false })).toBe('passed 0: Lost the fight, needs a win');
  });

  it('and another, each with a chance of 50, both pay in a quarter of fights', () => {
    const coins = ['a', 'b'].map((id) => new BonusHandler({ id, chance: 50, xp: 1 }));
    const chain = new XpBonusChain(coins, { mode: 'stack' });
    const plays = everyRoll((dice) => chain.handle(createCharacter(), createFightResult(), dice));
    expect(plays.filter(({ result }) => result === 2).length / plays.length).toBe(1 / 4);
  });

  it.each<[Conditions, Given, Given, string]>([
    [{ level: { min: 2, max: 4 } }, { level: 4 }, { level: 5 }, 'Level 5, needs 2 to 4'],
    [
      { levelGap: { min: 2 } },
      { level: 2, enemyLevel: 4 },
      { level: 3, enemyLevel: 1 },
      'Level gap -2, needs 2 or more',
    ],
    [{ levelGap: -1 }, { level: 2 }, {}, 'Level gap 0, needs -1'],
    [{ loseStreak: 2 }, { loseStreak: 2 }, { loseStreak: 3 }, 'Losing streak 3, needs 2'],
    [{ rounds: { max: 3 }, won: true }, { rounds: 3 }, { rounds: 4 }, 'Rounds 4, needs 3 or less'],
    [
      { damageDealt: { min: 9 }, damageTaken: 0 },
      { damageDealt: 9 },
      { damageDealt: 8, damageTaken: 1 },
      'Damage dealt 8, needs 9 or more. Damage taken 1, needs 0',
    ],
  ])('on %j pays only when all of it holds', (when, holding, failing, reason) => {
    const link = new BonusHandler({ when, xp: 5 });
    expect(stepOf(link, holding).xp).toBe(5);
    expect(told(link, failing)).toBe(`passed 0: ${reason}`);
  });
});

describe('a gate', () => {
  it('stops when its conditions hold, and else passes', () => {
    const link = new GateHandler({ when: { won: false } });
    expect(told(link, { won: false })).toBe('stopped 0: Lost the fight: stops the chain');
    expect(told(link)).toBe('passed 0: Won the fight, stops only on a loss');
    expect(told(new GateHandler({ when: {} }))).toBe('stopped 0: Always stops the chain');
  });
});

describe('a group', () => {
  const explain = (...links: XpBonusHandler[]) =>
    new XpBonusChain(links).explain(createCharacter(), createFightResult(), loadedDice(2, 2));

  it('pays what its members paid, and holds their steps and rolls', () => {
    const chain = [new CasinoHandler(), always('b', 5), always('c', 'pass')];
    expect(explain(new GroupHandler({ mode: 'stack', chain })).steps).toMatchObject([
      {
        id: 'group',
        outcome: 'awarded',
        xp: 30,
        rolls: [2, 2],
        reason: '2 of 3 links paid: 30 XP',
        steps: [{ xp: 25, rolls: [2, 2] }, { xp: 5, rolls: [] }, { outcome: 'passed' }],
      },
    ]);
  });

  it('passes after a stop inside, which ends only the group', () => {
    const { xp, steps } = explain(
      new GroupHandler({ chain: [always('a', 'stop')] }),
      always('b', 7),
    );
    expect(xp).toBe(7);
    expect(steps[0]).toMatchObject({ outcome: 'passed', reason: '0 of 1 link paid' });
  });

  it('counts an award of 0 as paid', () => {
    expect(explain(new GroupHandler({ chain: [always('a', 0)] }), always('b', 7)).xp).toBe(0);
  });

  it('shows its members as skipped when it is', () => {
    const { steps } = explain(always('a', 1), new GroupHandler({ chain: [always('b', 7)] }));
    expect(steps[1]!.steps).toMatchObject([{ id: 'b', outcome: 'skipped' }]);
  });

  it("is asked through a subclass's own decide", () => {
    class Doubled extends GroupHandler {
      override decide(...args: Parameters<GroupHandler['decide']>) {
        return Number(super.decide(...args)) * 2;
      }
    }
    expect(explain(new Doubled({ chain: [always('a', 4)] })).xp).toBe(8);
  });

  it('nests 100 deep and no deeper, so that it cannot overflow the stack', () => {
    let link = always('core', 1);
    for (let depth = 0; depth < 100; depth++) link = new GroupHandler({ chain: [link] });
    expect(explain(link).xp).toBe(1);
    expect(() => new GroupHandler({ chain: [link] })).toThrow(/nests more than 100 deep/);
  });
});

describe('every built-in handler', () => {
  it.each([
    [new LevelHandler(), 'level', "Beginner's Luck", '25 XP at level 1'],
    [new LevelHandler({ level: 5 }), 'level', 'Level 5', '25 XP at level 5'],
    [new WinStreakHandler(), 'win-streak', 'On Fire', '25 XP on a win streak of 3 or more'],
    [
      new WinStreakHandler({ id: 'blazing', wins: 5 }),
      'blazing',
      'blazing',
      '25 XP on a win streak of 5 or more',
    ],
    [
      new CasinoHandler({ label: 'Craps' }),
      'casino',
      'Craps',
      'Two dice: a pair pays 25 XP, a 7 stops the chain',
    ],
    [new BonusHandler({ xp: 5 }), 'bonus', 'Bonus', '5 XP for any fight'],
    [
      new BonusHandler({ percent: 5, chance: 9, when: { won: true, rounds: 2, level: {} } }),
      'bonus',
      'Bonus',
      '9% chance of 5% of base XP for a win with level of any value and rounds 2',
    ],
    [new GateHandler({ when: { won: false } }), 'gate', 'Gate', 'Stops the chain after a loss'],
    [
      new GateHandler({ when: { level: 2 } }),
      'gate',
      'Gate',
      'Stops the chain after a fight with level 2',
    ],
    [new GroupHandler({ chain: [] }), 'group', 'Group', 'Pays the first award among its links'],
    [new GroupHandler({ chain: [], mode: 'stack' }), 'group', 'Group', 'Pays the sum of its links'],
  ])('has an id, a label and a description (%#)', (link, ...expected) => {
    expect([link.id, link.label, link.describe()]).toEqual(expected);
  });

  const gate = (when: unknown) => () => new GateHandler({ when: when as Conditions });
  it.each([
    [() => new LevelHandler({ level: 0 }), 'level must be a whole number of 1 or more, not 0.'],
    [() => new WinStreakHandler({ wins: 0 }), 'wins must be a whole number of 1 or more'],
    [() => new CasinoHandler({ xp: -1 }), 'xp must be a whole number of 0 or more, not -1.'],
    [() => new BonusHandler({}), 'exactly one of xp and percent'],
    [() => new BonusHandler({ xp: 1, percent: 1 }), 'exactly one of xp and percent'],
    [() => new BonusHandler({ xp: 1, chance: 101 }), 'chance must be a whole number from 0 to 100'],
    [gate(undefined), 'when must be an object'],
    [gate({ streek: 3 }), 'when has no "streek"'],
    [gate({ won: 1 }), 'when.won must be true or false'],
    [gate({ level: 1.5 }), 'when.level must be a whole number, not 1.5'],
    [gate({ level: { least: 1 } }), 'when.level has no "least"'],
    [gate({ level: { min: 3, max: 2 } }), 'when.level has min 3 above max 2'],
  ])('refuses bad options (%#)', (make, message) => {
    expect(make).toThrow(message);
  });
});
