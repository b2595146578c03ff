import fc from 'fast-check';
import Fraction from 'fraction.js';
import { describe, expect, it } from 'vitest';
import { AddPercent, AddStat, CapStat, DoubleAttack } from '../../../src/rules/index.js';
import { ModifierChain, NoBonuses, ScaleStat } from '../../../src/rules/index.js';
import type { Creature, CreatureModifier, StatRule } from '../../../src/rules/index.js';
import { attackOf, chainOf, own } from './support.js';

const declared = (rule: StatRule, ...modifiers: CreatureModifier[]) =>
  new ModifierChain(modifiers, { stats: { attack: rule } });
const add = (amount: number) => new AddStat('attack', amount);
const percent = (amount: number) => new AddPercent('attack', amount);
const scale = (amount: number) => new ScaleStat('attack', amount);

describe('percents of the base', () => {
  it('add up: two of +25% make 100 into 150', () => {
    expect(attackOf(100, chainOf(percent(25), percent(25)))).toBe(150);
    expect(attackOf(100, chainOf(new DoubleAttack(), percent(25)))).toBe(225);
  });

  it('round down at once, unless the stat is declared', () => {
    expect(attackOf(10, chainOf(percent(25), percent(25)))).toBe(14);
    expect(attackOf(10, declared({}, percent(25), percent(25)))).toBe(15);
    expect([-25, -150, 2.5].map((one) => attackOf(10, chainOf(percent(one))))).toEqual([7, 0, 10]);
    expect(attackOf(3000, chainOf(percent(2.3)))).toBe(3069);
  });

  it('take the creature for the base when modify is called by hand', () => {
    expect(percent(50).modify({ name: 'Orc', stats: { attack: 4 } })).toEqual({ attack: 6 });
  });
});

describe('a declared stat', () => {
  it('of 9 becomes 14 with five of ×110%, where another stays 9', () => {
    const five = Array.from({ length: 5 }, () => scale(110));
    expect([attackOf(9, declared({}, ...five)), attackOf(9, chainOf(...five))]).toEqual([14, 9]);
  });

  it('of 3 becomes 1 with +8 and −10, in either order', () => {
    const chain = declared({}, add(8), add(-10));
    expect([attackOf(3, chain), attackOf(3, chain.move(1, 0))]).toEqual([1, 1]);
  });

  it('may be a negative resistance or a fractional chance', () => {
    const chain = new ModifierChain([new AddStat('resist', -10), new AddStat('crit', 0.2)], {
      stats: { resist: { min: -100, max: 75 }, crit: { decimals: 2, max: 1 }, absent: { min: 1 } },
    });
    const after = (resist: number, crit: number) =>
      chain.handle({ name: 'Orc', stats: { resist, crit } }).stats;
    expect(after(3, 0.1)).toEqual({ resist: -7, crit: 0.3 });
    expect(after(-95, 0.95)).toEqual({ resist: -100, crit: 1 });
    expect(after(99, 0.009)).toEqual({ resist: 75, crit: 0.2 });
    expect(after(9.5, -0.2)).toEqual({ resist: -1, crit: 0 });
  });

  it('is rounded and limited with no modifier at all, and behind a curse', () => {
    expect(attackOf(7.9, declared({}))).toBe(7);
    expect(attackOf(1, declared({}, add(-5), new NoBonuses(), add(9)))).toBe(0);
    expect(attackOf(1, declared({ min: -Infinity, max: Infinity }, add(-1e9)))).toBe(1 - 1e9);
    expect(attackOf(0.9, declared({ decimals: 2 }, new CapStat('attack', 0.75)))).toBe(0.75);
  });

  it('shows unrounded in the steps, without floating-point dust', () => {
    const { creature, steps } = declared({ decimals: 1 }, add(0.2), scale(150)).explain({
      name: 'Orc',
      stats: { attack: 0.1 },
    });
    expect(steps.map(({ before, after }) => [before.attack, after.attack])).toEqual([
      [0.1, 0.3],
      [0.3, 0.45],
    ]);
    expect(creature.stats.attack).toBe(0.4);
  });

  it("is not rounded by a game's own modifier, nor by a built-in one that it calls", () => {
    class Half extends ScaleStat {
      override modify(creature: Creature) {
        return super.modify(creature);
      }
    }
    const third = own(({ stats }) => ({ attack: stats.attack! / 3 }));
    expect(attackOf(1, declared({}, third, new Half('attack', 50), scale(600)))).toBe(1);
  });

  it('comes out as exact fractions say', () => {
    const step = fc.tuple(
      fc.constantFrom('add', 'percent', 'scale'),
      fc.integer({ min: -300, max: 300 }),
    );
    const places = fc.integer({ min: 0, max: 3 });
    fc.assert(
      fc.property(
        fc.nat(99_999),
        places,
        fc.array(step, { maxLength: 6 }),
        (cents, decimals, steps) => {
          const base = new Fraction(cents, 100);
          let exact = base;
          const modifiers = steps.map(([kind, n]) => {
            if (kind === 'add') exact = exact.add(n, 10);
            else
              exact =
                kind === 'percent' ? exact.add(base.mul(n, 100)) : exact.mul(Math.abs(n), 100);
            return kind === 'add'
              ? add(n / 10)
              : kind === 'percent'
                ? percent(n)
                : scale(Math.abs(n));
          });
          const chain = declared({ decimals, min: -Infinity }, ...modifiers);
          expect(attackOf(cents / 100, chain)).toBe(exact.floor(decimals).valueOf());
        },
      ),
      { numRuns: 2000 },
    );
  });

  it.each<[() => unknown, string]>([
    [() => attackOf(1, chainOf(add(0.5))), "declare it in the ModifierChain's stats"],
    [() => attackOf(-1, chainOf(add(5))), "declare it in the ModifierChain's stats"],
    [() => attackOf(NaN, declared({})), '"attack" must be a number of a safe size, not NaN'],
    [() => attackOf(2 ** 52, declared({}, scale(400))), '"scale-attack" failed'],
    [() => declared({ decimals: 0.5 }), 'decimals of the stat "attack" must be'],
    [() => declared({ min: 5, max: 4 }), 'max of the stat "attack" must be a number of 5 or more'],
    [() => declared({ min: '1' as never }), 'min of the stat "attack" must be a number'],
    [() => declared({ maximum: 1 } as never), 'has no "maximum"'],
    [() => new ModifierChain([], { attack: {} } as never), 'has no "attack". It takes stats'],
    [() => new ModifierChain([], { stats: ['attack'] as never }), 'stats must be an object'],
    [() => percent(Infinity), 'percent must be'],
  ])('names what is wrong (%#)', (call, message) => {
    expect(call).toThrow(message);
  });
});
