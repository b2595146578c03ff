// Builds each kind of term. Its `read` works it out in play, from an input and the named values that are
// `known` so far. Its `apply` starts from its operands' values, for odds and diff, which find those.
import { spendOnFormula } from '../budget.js';
import { MAX_SIDES, type Dice } from '../dice/dice.js';
import { FormulaError, NoAnswer } from './error.js';
import { add, showReal, type Real } from './real.js';
import type { Term } from './term.js';

type Three<Input> = [Term<Input>, Term<Input>, Term<Input>];

const NONE: readonly never[] = [];

/** Turns a NoAnswer, such as a division by 0, into a FormulaError at `offset`. */
export function withOffset(error: unknown, offset: number): unknown {
  return error instanceof NoAnswer ? new FormulaError(error.message, offset) : error;
}

export function termOf<Input>(
  kind: Term['kind'],
  name: string,
  offset: number,
  read: Term<Input>['read'],
  operands: readonly Term<Input>[] = NONE,
  { apply, definition, isFlag, rows }: Partial<Term<Input>> = {},
): Term<Input> {
  const rolls = kind === 'dice' || operands.some((each) => each.rolls);
  // One literal and no spreading: a large file has 300,000 terms, and a spread one takes far more memory.
  return { kind, name, offset, operands, rolls, read, apply, definition, isFlag, rows };
}

/** An operator, a function or a table that needs all of its operands. */
export function callTerm<Input>(
  kind: Term['kind'],
  name: string,
  offset: number,
  operands: readonly Term<Input>[],
  call: (...values: Real[]) => Real,
  rows?: Term['rows'],
): Term<Input> {
  const [a, b] = operands.map(({ read }) => read) as [Term<Input>['read'], Term<Input>['read']];
  const { length } = operands;
  const read: Term<Input>['read'] = (input, known) => {
    try {
      if (length === 2) return call(a(input, known), b(input, known));
      if (length === 1) return call(a(input, known));
      return call(...operands.map((each) => each.read(input, known)));
    } catch (error) {
      throw withOffset(error, offset);
    }
  };
  const apply = (...values: Real[]): Real => {
    try {
      return call(...values);
    } catch (error) {
      throw withOffset(error, offset);
    }
  };
  return termOf(kind, name, offset, read, operands.slice(), { apply, rows });
}

/** "?", "and" or "or", which work out only what they need. */
export function shortCircuitTerm<Input>(
  sign: string,
  offset: number,
  operands: readonly Term<Input>[],
): Term<Input> {
  const [a, b, c] = operands as Three<Input>;
  const read: Term<Input>['read'] =
    sign === '?'
      ? (input, known) => (a.read(input, known) === 0 ? c : b).read(input, known)
      : sign === 'and'
        ? (input, known) => Number(a.read(input, known) !== 0 && b.read(input, known) !== 0)
        : (input, known) => Number(a.read(input, known) !== 0 || b.read(input, known) !== 0);
  return termOf('operator', sign, offset, read, operands);
}

export function sidesOfDie(sides: Real, offset: number): number {
  if (typeof sides === 'number' && sides >= 1 && sides <= MAX_SIDES) return sides;
  throw new FormulaError(`A die cannot have ${showReal(sides)} sides.`, offset);
}

export function diceTerm<Input>(
  count: number,
  sides: Term<Input>,
  offset: number,
  diceOf: (input: Input) => Dice,
): Term<Input> {
  const read: Term<Input>['read'] = (input, known) => {
    const faces = sidesOfDie(sides.read(input, known), offset);
    const dice = diceOf(input);
    spendOnFormula(count);
    let total: Real = 0;
    for (let die = 0; die < count; die++) total = add(total, dice.roll(faces));
    return total;
  };
  return termOf('dice', String(count), offset, read, [sides]);
}
