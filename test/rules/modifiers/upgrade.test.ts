// The guide's upgrade steps: what a program now meets, and that the step mends it.
import { expect, it } from 'vitest';
import { AddStat, CreatureModifier, DoubleAttack } from '../../../src/rules/index.js';
import type { Creature, ModifierOptions } from '../../../src/rules/index.js';
import { attackOf, chainOf } from './support.js';

it('keeps two labelled doubles apart, until they have one id', () => {
  const doubles = (id?: string) =>
    chainOf(...['Rage', 'Potion'].map((label) => new DoubleAttack({ id, label, maxStacks: 1 })));
  expect([attackOf(10, doubles()), attackOf(10, doubles('double'))]).toEqual([40, 20]);
});

it("sorts by a class's numeric priority, until the class keeps it in a field of that name", () => {
  class Ranked extends CreatureModifier {
    modify({ stats }: Creature) {
      return { attack: stats.attack! * 2 };
    }
  }
  class Keeping extends Ranked {
    readonly priority: number | undefined;
    constructor(type: string, options: ModifierOptions) {
      super(type, options);
      this.priority = options.priority;
    }
  }
  const attackWith = (Class: typeof Keeping | typeof Ranked) =>
    attackOf(10, chainOf(new AddStat('attack', 5), new Class('double', { priority: -1 })));
  expect([attackWith(Ranked), attackWith(Keeping)]).toEqual([25, 30]);
});
