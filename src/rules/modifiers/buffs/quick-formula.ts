import type { Real } from '../../formula/real.js';
import type { Term } from '../../formula/term.js';
import { toQuick, toReal } from './numbers.js';
import { add, compare, divide, floor, least, most, multiply, negate, ratio } from './quick.js';
import { signOf, subtract, type Quick } from './quick.js';

/** `fixed` is its answer, if that is the same for every input. */
export type QuickReader<Input> = ((input: Input) => Quick) & { readonly fixed?: Quick };

export const constant = (fixed: Quick): QuickReader<unknown> =>
  Object.assign(() => fixed, { fixed });

const [FALSE, TRUE, HALF] = /* @__PURE__ */ (() => [ratio(0), ratio(1), ratio(1, 2)] as const)();
const truth = (holds: boolean): Quick => (holds ? TRUE : FALSE);
const ceil = (x: Quick): Quick => negate(floor(negate(x)));

type Make = <Input>(
  a: QuickReader<Input>,
  b: QuickReader<Input>,
  c: QuickReader<Input>,
) => QuickReader<Input>;

/** The commonest, by name and count of operands. A closure for each lets the engine inline its arithmetic. */
const OPERATIONS: Readonly<Record<string, Make>> = {
  '+ 2': (a, b) => (input) => add(a(input), b(input)),
  '- 2': (a, b) => (input) => subtract(a(input), b(input)),
  '* 2': (a, b) => (input) => multiply(a(input), b(input)),
  '/ 2': (a, b) => (input) => divide(a(input), b(input)),
  '< 2': (a, b) => (input) => truth(compare(a(input), b(input)) < 0),
  '<= 2': (a, b) => (input) => truth(compare(a(input), b(input)) <= 0),
  '> 2': (a, b) => (input) => truth(compare(a(input), b(input)) > 0),
  '>= 2': (a, b) => (input) => truth(compare(a(input), b(input)) >= 0),
  '== 2': (a, b) => (input) => truth(compare(a(input), b(input)) === 0),
  'and 2': (a, b) => (input) => truth(signOf(a(input)) !== 0 && signOf(b(input)) !== 0),
  'or 2': (a, b) => (input) => truth(signOf(a(input)) !== 0 || signOf(b(input)) !== 0),
  '? 3': (a, b, c) => (input) => (signOf(a(input)) === 0 ? c(input) : b(input)),
  'negate 1': (a) => (input) => negate(a(input)),
  'floor 1': (a) => (input) => floor(a(input)),
  'ceil 1': (a) => (input) => ceil(a(input)),
  'round 1': (a) => (input) => floor(add(a(input), HALF)),
  'min 2': (a, b) => (input) => least(a(input), b(input)),
  'max 2': (a, b) => (input) => most(a(input), b(input)),
};

/** `named` reads a name. */
export function quickFormula<Input>(
  term: Term,
  named: (term: Term) => QuickReader<Input>,
): QuickReader<Input> {
  const { kind, name, apply } = term;
  if (kind === 'name') return named(term);
  if (term.operands.length === 0) return constant(toQuick(term.read(undefined as never, [])));
  const operands = term.operands.map((each) => quickFormula(each, named));
  const make = kind === 'table' ? undefined : OPERATIONS[`${name} ${operands.length}`];
  // For the rest, only this one operation goes the exact way.
  const read: QuickReader<Input> =
    make?.(...(operands as Parameters<Make>)) ??
    ((input) => toQuick(apply?.(...operands.map((each) => toReal(each(input)))) as Real));
  return operands.every(({ fixed }) => fixed) ? constant(read(undefined as Input)) : read;
}
