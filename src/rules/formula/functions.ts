import { NoAnswer } from './error.js';
import { add, compare, divide, floor, fromDecimal, multiply, negate } from './real.js';
import { subtract, type Real } from './real.js';
import { power } from './power.js';

/** A function of formulas. `Input` is whatever the formula is asked about. */
export interface Callable<Input = unknown> {
  /** What it takes, by name. After a last "…" it takes any number more. */
  readonly takes: readonly string[];
  readonly call: (input: Input, ...values: Real[]) => Real;
}

const least = (a: Real, b: Real): Real => (compare(a, b) <= 0 ? a : b);
const most = (a: Real, b: Real): Real => (compare(a, b) >= 0 ? a : b);

export const FUNCTIONS: Readonly<Record<string, Callable>> = {
  floor: { takes: ['x'], call: (_, x) => floor(x) },
  ceil: { takes: ['x'], call: (_, x) => negate(floor(negate(x))) },
  round: { takes: ['x'], call: (_, x) => floor(add(x, divide(1, 2))) },
  abs: { takes: ['x'], call: (_, x) => most(x, negate(x)) },
  sqrt: { takes: ['x'], call: (_, x) => power(x, divide(1, 2)) },
  min: { takes: ['a', 'b', '…'], call: (_, ...values) => values.reduce(least) },
  max: { takes: ['a', 'b', '…'], call: (_, ...values) => values.reduce(most) },
  clamp: {
    takes: ['x', 'low', 'high'],
    call(_, x, low, high): Real {
      if (compare(low, high) > 0) throw new NoAnswer('This clamp has its low above its high.');
      return least(most(x, low), high);
    },
  },
  // With the sign of b, as in a spreadsheet: mod(-1, 5) is 4.
  mod: { takes: ['a', 'b'], call: (_, a, b) => subtract(a, multiply(b, floor(divide(a, b)))) },
};

/** Values by the number from which each holds, such as `{ "1": 3, "9": 2 }`. */
export type Table = Readonly<Record<string, number>>;

export const TABLE_KEY = /^-?\d{1,15}(\.\d{1,15})?$/;

/** The value at the greatest key that is not above the argument, or else the first value. */
export function lookUp(table: Table): Callable['call'] {
  const rows = Object.entries(table)
    .map(([key, value]) => ({ from: fromDecimal(key), value: fromDecimal(value) }))
    .sort((a, b) => compare(a.from, b.from));
  const row = (index: number): { from: Real; value: Real } => rows[index] as (typeof rows)[0];
  return (_, x) => {
    let [low, high] = [0, rows.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (compare(row(middle).from, x) <= 0) low = middle;
      else high = middle - 1;
    }
    return row(low).value;
  };
}
