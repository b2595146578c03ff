// A game may pay hundreds of gems a second, and reads the steps of hardly any. So a fight is only
// handled, and is explained later from the same faces, if somebody asks.
import { hidden, hide } from '../data/hidden.js';
import type { Dice } from '../dice/dice.js';
import type { Explanation, Step } from '../xp/explain.js';
import type { Earnings, Growth } from './types.js';

export class RecordingDice implements Dice {
  private readonly faces: number[] = [];

  constructor(private readonly dice: Dice) {}

  roll(sides: number): number {
    const face = this.dice.roll(sides);
    this.faces.push(face);
    return face;
  }

  replay(): Dice {
    let next = 0;
    return { roll: () => this.faces[next++] as number };
  }
}

const EXPLAIN = /* @__PURE__ */ Symbol.for('xp-chain.earnings.explain');

// One getter for all: a getter in an object literal takes as long to make as the whole fight.
const STEPS = {
  get(this: object): readonly Step[] {
    return (hidden(this, EXPLAIN) as () => readonly Step[])();
  },
  enumerable: true,
  configurable: true,
};

export function withLazySteps(growth: Growth, explain: () => Explanation): Earnings {
  let steps: readonly Step[] | undefined;
  hide(growth, EXPLAIN, () => (steps ??= explain().steps));
  return Object.defineProperty(growth, 'steps', STEPS) as Earnings;
}
