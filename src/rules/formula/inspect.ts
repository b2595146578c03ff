import { keyOf, negate, type Real } from './real.js';
import { COMPARISONS, isOperator, termsOf, type ValueCache, type Term } from './term.js';

// What can be asked of a formula's tree. Whether it rolls is its `rolls`.

/** The same text for two spellings of one formula: `a*2.0` and `(a × 2)`, `d6` and `roll(6)`. */
export function canonical(term: Term): string {
  const { kind, name, operands } = term;
  const number = numberIn(term);
  if (number !== undefined) return `#${keyOf(number)}`;
  if (kind === 'name') return name;
  if (kind === 'text') return JSON.stringify(name);
  return `${kind} ${name}(${operands.map(canonical).join(', ')})`;
}

function numberIn(term: Term): Real | undefined {
  const digits = isOperator(term, 'negate') ? (term.operands[0] as Term) : term;
  if (digits.kind !== 'number') return undefined;
  const value = digits.read(undefined as never, []);
  return digits === term ? value : negate(value);
}

/** Every term of these trees and of the values that they name, each value once. */
export function everyTerm<Input>(roots: readonly Term<Input>[]): Term<Input>[] {
  const trees = new Set(roots);
  const all: Term<Input>[] = [];
  for (const tree of trees) {
    for (const term of termsOf(tree)) {
      if (term.definition) trees.add(term.definition);
      all.push(term);
    }
  }
  return all;
}

const names = new WeakMap<Term, ReadonlySet<string>>();

/** All that a term rests on, through values too: facts, `total`, values, tables and `xpAtLevel`. */
export function namesIn(root: Term): ReadonlySet<string> {
  const known = names.get(root);
  if (known) return known;
  const found = new Set<string>();
  for (const { kind, name, definition } of termsOf(root)) {
    const isName = kind === 'name' || kind === 'table' || isLevelStart({ kind, name });
    if (isName) found.add(name);
    for (const inner of definition ? namesIn(definition) : []) found.add(inner);
  }
  names.set(root, found);
  return found;
}

export function isLevelStart({ kind, name }: Pick<Term, 'kind' | 'name'>): boolean {
  return kind === 'function' && name === 'xpAtLevel';
}

/** Where a term changes its mind: where `left`, less any `right`, meets one of `at`. */
export interface Threshold<Input = never> {
  readonly left: Term<Input>;
  readonly right?: Term<Input>;
  readonly at: readonly { readonly from: Real }[];
  /** The term asks nothing of these operands but which side they are on. */
  readonly isAllItAsks: boolean;
}

const ZERO = [{ from: 0 }];

/** Those of this term itself, and not of its operands. */
export function thresholdsOf<Input>(term: Term<Input>): Threshold<Input>[] {
  const { kind, name, operands, rows } = term;
  const [left, ...others] = operands as [Term<Input>, ...Term<Input>[]];
  if (rows) return [{ left, at: rows, isAllItAsks: true }];
  if (isOperator(term, '?', 'and', 'or', 'not')) {
    return (name === '?' ? [left] : operands)
      .filter((test) => !isOperator(test, ...COMPARISONS, 'and', 'or', 'not'))
      .map((test) => ({ left: test, at: ZERO, isAllItAsks: true }));
  }
  const calls = (...all: string[]): boolean => kind === 'function' && all.includes(name);
  const isAllItAsks = isOperator(term, ...COMPARISONS);
  if (isAllItAsks || calls('min', 'max', 'clamp')) {
    return others.map((right) => ({ left, right, at: ZERO, isAllItAsks }));
  }
  // These turn at 0, or have no answer there.
  const divisors = isOperator(term, '/') || calls('mod') ? others : [];
  const turning = calls('abs', 'sqrt', 'ln', 'log') ? [left] : divisors;
  return turning.map((each) => ({ left: each, at: ZERO, isAllItAsks }));
}

/** Works out a term as `read` does, and tells `visit` of each term on the way: of none that is skipped. */
export function follow<Input>(
  root: Term<Input>,
  input: Input,
  visit: (term: Term<Input>) => void,
): Real {
  const [values, known] = [new Map<Term<Input>, Real>(), [] as ValueCache];
  const valueOf = (term: Term<Input>): Real => {
    visit(term);
    const { kind, name, operands, apply, definition } = term;
    if (definition) {
      if (!values.has(definition)) values.set(definition, valueOf(definition));
      return values.get(definition) as Real;
    }
    const [a, b, c] = operands as [Term<Input>, Term<Input>, Term<Input>];
    if (apply) return apply(...operands.map(valueOf));
    if (kind === 'dice') valueOf(a);
    if (kind !== 'operator') return term.read(input, known);
    const holds = valueOf(a) !== 0;
    if (name === '?') return valueOf(holds ? b : c);
    return Number(holds === (name === 'and') ? valueOf(b) !== 0 : holds);
  };
  return valueOf(root);
}
