import { add, compare, divide, multiply, negate, subtract, type Real } from './real.js';
import { power } from './power.js';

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
