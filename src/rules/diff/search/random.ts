import { AT_MOST, type ChanceDice, type Dice } from '../../dice/dice.js';
import { seededDice } from '../../dice/seeded-dice.js';

/** The search's own seeded choices. */
export class Random {
  readonly dice: Dice = seededDice('diff');

  below(limit: number): number {
    return this.dice.roll(limit) - 1;
  }

  oneIn(count: number): boolean {
    return this.below(count) === 0;
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.below(items.length)] as Item;
  }

  /** A seed for `QuickDice`. */
  seed(): number {
    return this.below(2 ** 31);
  }
}

/** Dice that cost nothing to make, so that a fight can be replayed with the same seed. */
export class QuickDice implements Dice {
  constructor(private seed: number) {}

  roll(sides: number): number {
    this.seed = (Math.imul(this.seed + sides, 1664525) + 1013904223) >>> 0;
    return Math.floor((this.seed / 2 ** 32) * sides) + 1;
  }
}

/** A rare chance comes up every other time, to show what lies behind it. */
export class BiasedDice extends QuickDice implements ChanceDice {
  [AT_MOST](sides: number, limit: number): boolean {
    if (limit <= 0 || limit >= sides) return limit > 0;
    return this.roll(2) === 1;
  }
}
