import { NoAnswer } from './error.js';
import { exp, ln } from './logarithm.js';
import { power } from './power.js';
import { add, compare, divide, floor, multiply, negate, showReal, signOf } from './real.js';
import { subtract, type Real } from './real.js';

/** A function of formulas. It gives the same for the same values. */
export interface Callable {
  /** What it takes, by name. After a last "…" it takes any number more. */
  readonly takes: readonly string[];
  /** What it may take beyond that. */
  readonly optional?: string;
  readonly call: (...values: Real[]) => Real;
}

const least = (a: Real, b: Real): Real => (compare(a, b) <= 0 ? a : b);
const most = (a: Real, b: Real): Real => (compare(a, b) >= 0 ? a : b);
const ceil = (x: Real): Real => negate(floor(negate(x)));
const half = (): Real => divide(1, 2);
const log = (x: Real, base: Real): Real => divide(ln(x), ln(base));

function round(x: Real, places: Real = 0): Real {
  if (places === 0) return typeof x === 'number' ? x : floor(add(x, half()));
  if (typeof places !== 'number') throw new NoAnswer(`Cannot round to ${showReal(places)} places.`);
  const scale = power(10, places);
  return divide(round(multiply(x, scale)), scale);
}

export const FUNCTIONS: Readonly<Record<string, Callable>> = {
  floor: { takes: ['x'], call: floor },
  ceil: { takes: ['x'], call: ceil },
  round: { takes: ['x'], optional: 'places', call: round },
  trunc: { takes: ['x'], call: (x) => (signOf(x) < 0 ? ceil(x) : floor(x)) },
  abs: { takes: ['x'], call: (x) => (signOf(x) < 0 ? negate(x) : x) },
  sqrt: { takes: ['x'], call: (x) => power(x, half()) },
  pow: { takes: ['x', 'power'], call: power },
  exp: { takes: ['x'], call: exp },
  ln: { takes: ['x'], call: ln },
  log: { takes: ['x', 'base'], call: log },
  min: { takes: ['a', 'b', '…'], call: (...values) => values.reduce(least) },
  max: { takes: ['a', 'b', '…'], call: (...values) => values.reduce(most) },
  clamp: {
    takes: ['x', 'low', 'high'],
    call(x, low, high): Real {
      if (compare(low, high) > 0) throw new NoAnswer('This clamp has its low above its high.');
      return least(most(x, low), high);
    },
  },
  // With the sign of b, as in a spreadsheet: mod(-1, 5) is 4.
  mod: { takes: ['a', 'b'], call: (a, b) => subtract(a, multiply(b, floor(divide(a, b)))) },
};

/** These two do not work out all their values first, so the compiler itself knows them. */
export const SPECIAL_FORMS = { if: ['condition', 'a', 'b'], roll: ['sides'] };

/** The operators that need all of their values. Truth is 1 or 0. */
export const OPERATORS: Readonly<Record<string, (a: Real, b: Real) => Real>> = {
  negate,
  not: (a) => Number(a === 0),
  '^': power,
  '*': multiply,
  '/': divide,
  '+': add,
  '-': subtract,
  '<': (a, b) => Number(compare(a, b) < 0),
  '<=': (a, b) => Number(compare(a, b) <= 0),
  '>': (a, b) => Number(compare(a, b) > 0),
  '>=': (a, b) => Number(compare(a, b) >= 0),
  '==': (a, b) => Number(compare(a, b) === 0),
  '!=': (a, b) => Number(compare(a, b) !== 0),
};
