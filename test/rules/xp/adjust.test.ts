import Fraction from 'fraction.js';
import { describe, expect, it } from 'vitest';
import {
  AdjustHandler,
  BonusHandler,
  buildChain,
  createCharacter,
  fightOf,
  GroupHandler,
  loadedDice,
  odds,
  settleBattle,
  XpBonusChain,
  type XpBonusHandler,
} from '../../../src/rules/index.js';
import { book, FACTS, paid } from '../support/real-games.js';

const battle = fightOf({ baseXp: 100 });
const stack = (...links: XpBonusHandler[]) => new XpBonusChain(links, { mode: 'stack' });
const steps = (links: object[], given = {}, ...rolls: number[]) =>
  buildChain(book(links)).explain(...fightOf({ baseXp: 100, ...given }), loadedDice(...rolls))
    .steps;

describe('the running total', () => {
  it.each([
    ['rounds where the game says', Array(3).fill({ to: 'floor(total * 1.5)' }), 337],
    ['may be forfeited', [{ to: 0 }], 0],
    ['is never negative', [{ to: 'total - 150' }, { type: 'bonus', xp: 5 }], 5],
    ['stays exact between links', [{ to: 'total / 3' }, { to: 'total * 3' }], 100],
    [
      'keeps a fraction through an add',
      [{ to: 0.5 }, { type: 'bonus', xp: 1 }, { to: 'total * 2' }],
      3,
    ],
    ['takes in earlier awards', [{ type: 'bonus', xp: 20 }, { to: 'total * 2' }], 240],
    ['is final after a stop', [{ to: 7, stop: true }, { to: 9 }], 7],
    ['goes on if the stop does not apply', [{ when: 'egg', to: 7, stop: true }, { to: 9 }], 9],
  ])('%s', (_, links, xp) => {
    expect(paid(book(links))).toBe(xp);
  });

  it('gives 10 back after ÷ 3 and × 3, in steps that add up', () => {
    const links = [{ to: 'total / 3' }, { to: 'total * 3' }];
    expect(steps(links, { baseXp: 10 }).map(({ xp }) => xp)).toEqual([-7, 7]);
  });

  it('ends a first chain with an adjust that changes nothing', () => {
    expect(paid(book([{ to: 'total' }, { to: 5 }], { mode: 'first' }))).toBe(100);
  });

  it('is whole inside a group, whose stop ends only the group', () => {
    const chain = [
      { type: 'adjust', to: 'total * 2', stop: true },
      { type: 'bonus', xp: 1000 },
    ];
    const links = [
      { type: 'bonus', xp: 20 },
      { type: 'group', mode: 'stack', chain },
      { to: 'total + 1' },
    ];
    expect(paid(book(links))).toBe(241);
  });

  it('gives a negative bonus, and a battle that pays 0', () => {
    const chain = stack(new AdjustHandler({ to: -5 }));
    const settled = settleBattle(createCharacter({ xp: 30 }), battle[1], { chain });
    expect([chain.handle(...battle), settled.bonus.xp, settled.character.xp]).toEqual([
      -100, -100, 30,
    ]);
  });
});

describe('a link with formulas', () => {
  it('takes decimals for percent and chance', () => {
    expect(paid(book([{ type: 'bonus', percent: 2.5 }]), { baseXp: 1000 })).toBe(1025);
    const rare = book([{ type: 'bonus', chance: 3.3, xp: 1 }]);
    expect([paid(rare, {}, 330), paid(rare, {}, 331)]).toEqual([101, 100]);
    expect(odds(buildChain(rare), ...battle).expectedXp.toFraction()).toBe('33/1000');
  });

  it('rounds a bonus down, and counts a negative one as 0', () => {
    expect(paid(book([{ type: 'bonus', xp: '7 / 2' }]))).toBe(103);
    expect(paid(book([{ type: 'bonus', percent: '0 - 50' }]))).toBe(100);
  });

  it('shows a fact that is true or false as such in its reason', () => {
    expect(steps([{ when: 'won and not egg', to: 1 }])[0]!.reason).toContain('won true, egg false');
  });

  it('holds a chance between never and always', () => {
    expect(paid(book([{ chance: '0 - 5', to: 1 }]), {}, 1)).toBe(100);
    expect(paid(book([{ chance: '250 * level', to: 1 }]), {}, 10_000)).toBe(1);
  });

  it('asks when, then rolls for chance, then for the amount', () => {
    const links = [{ when: 'egg', chance: 50, to: 'roll(6)' }];
    expect(steps(links)[0]!.rolls).toEqual([]);
    expect(steps(links, { egg: true }, 51)[0]!.rolls).toEqual([51]);
    expect(steps(links, { egg: true }, 50, 4)[0]).toMatchObject({ rolls: [50, 4], xp: -96 });
  });

  it('has conditions on enemyLevel and baseXp', () => {
    const grey = book([{ when: { enemyLevel: { max: 3 }, baseXp: 100 }, to: 0 }]);
    expect([3, 4].map((enemyLevel) => paid(grey, { level: 9, enemyLevel }))).toEqual([0, 100]);
  });

  it('names the link and the values when it divides by 0', () => {
    const split = book([{ id: 'split', to: 'total / party' }], {
      facts: { party: { kind: 'whole' } },
    });
    expect(() => paid(split, { party: 0 })).toThrow(/"split".*divides by 0.*total 100, party 0/);
  });

  it.each([
    [{ to: 'total * 1.5' }, 'total × 1.5 takes 100 to 150', 'Sets the total to total × 1.5'],
    [
      { to: 0, stop: true },
      'Always takes 100 to 0, and stops the chain',
      'Sets the total to 0, then stops',
    ],
    [
      { when: { party: { min: 2 } }, to: 'total / party' },
      'Party 4: total / party takes 100 to 25 (party 4)',
      'Sets the total to (total / party) for a fight with party 2 or more',
    ],
    [
      { chance: 3.3, to: 7 },
      'Rolled 331 on a d10000, needs 330 or less',
      '3.3% chance of setting the total to 7',
    ],
    [
      { type: 'bonus', when: { egg: false }, xp: 'party * 2' },
      'Egg is off: earns 8 XP from party × 2 (party 4)',
      '(party × 2) XP for a fight with “egg” off',
    ],
    [
      { type: 'gate', when: 'rate > 3' },
      'rate > 3 does not hold (rate 1)',
      'Stops the chain after a fight where rate > 3',
    ],
  ])('puts %j into words', (link, reason, rule) => {
    expect(steps([link], { party: 4 }, 331)[0]!.reason).toBe(reason);
    expect(buildChain(book([link])).handlers[0]!.describe()).toBe(rule);
  });
});

describe('AdjustHandler in code', () => {
  it('gives a function the exact total, the player, the fight and the dice', () => {
    const chain = stack(
      new AdjustHandler({ id: 'third', to: (total) => total.div(3) }),
      new AdjustHandler({
        to: (total, player, fight, dice) =>
          total.mul(dice.roll(6)).add(player.level + fight.rounds),
      }),
    );
    expect(chain.handle(...battle, loadedDice(3))).toBe(2);
    expect(chain.handlers[1]!.describe()).toBe('Sets the total anew');
    expect(odds(chain, ...battle).outcomes.map(({ xp }) => xp)).toEqual([-65, -32, 2, 35, 68, 102]);
  });

  it('reads a returned decimal as it is written', () => {
    const links = [
      new AdjustHandler({ id: 'a', to: () => 1.15 }),
      new AdjustHandler({ to: 'total * 100' }),
    ];
    expect(stack(...links).handle(...battle)).toBe(15);
  });

  it('works when linked by setNext, in a group, and asked alone', () => {
    const half = new AdjustHandler({ to: () => new Fraction(101, 2) });
    const first = new BonusHandler({ when: { won: false }, xp: 1 });
    first.setNext(half);
    expect(first.handle(...battle)).toBe(-50);
    expect(new GroupHandler({ chain: [half] }).handle(...battle)).toBe(-50);
    expect(() => half.decide(...battle, loadedDice())).toThrow(/cannot take 50 XP away/);
    expect(new AdjustHandler({ to: 'total * 1.5' }).decide(...battle, loadedDice())).toBe(50);
    expect(new AdjustHandler({ when: 'level > 1', to: 0 }).decide(...battle, loadedDice())).toBe(
      'pass',
    );
  });

  it('takes own facts, tables and levels as options', () => {
    const scope = { facts: FACTS, tables: { stage: { 1: 3, 9: 2 } }, levels: [100, 250] };
    const link = new AdjustHandler({
      ...scope,
      when: { egg: true },
      to: 'xpAtLevel(3) * stage(level) / party',
    });
    expect(link.handle(...fightOf({ level: 9, egg: true, party: 4 }))).toBe(125);
  });

  it.each([
    [{}, /to must be a formula, a number or a function, not undefined/],
    [{ to: NaN }, /not NaN/],
    [{ to: 1, stop: 'yes' }, /stop must be true or false/],
    [{ to: 'total * party' }, /column 9.*"party"/],
    [{ to: 1, chance: 101 }, /chance must be/],
    [{ to: 1, stpo: true }, /stpo/],
    [{ to: 'a', facts: { a: { kind: 'int' } } }, /"a" needs a kind/],
    [{ to: 'a', facts: { a: { kind: 'choice' } } }, /"a" needs "of"/],
    [{ to: 'a', facts: { a: { kind: 'whole', default: 0.5 } } }, /"a" must be a whole number/],
    [{ to: '1', facts: { total: { kind: 'whole' } } }, /"total" is reserved/],
    [{ to: 't(1)', tables: { t: { a: 1 } } }, /"t"/],
    [{ to: '1', tables: { floor: { 1: 1 } } }, /"floor" is a built-in function/],
  ])('refuses %o', (options, message) => {
    expect(() => new AdjustHandler(options as never)).toThrow(message);
  });

  it.each([NaN, Infinity, '5', undefined, {}])(
    'refuses the answer %o, naming the link',
    (answer) => {
      const link = new AdjustHandler({ id: 'odd', to: () => answer as never });
      expect(() => link.handle(...battle)).toThrow(
        /"odd".*must return a Fraction or a finite number/,
      );
    },
  );
});
