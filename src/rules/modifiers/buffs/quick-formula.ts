import type { Term } from '../../formula/term.js';
import { quickOf } from './numbers.js';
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

/** By name and count of operands. A closure for each lets the engine inline its arithmetic. */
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
  '!= 2': (a, b) => (input) => truth(compare(a(input), b(input)) !== 0),
  '? 3': (a, b, c) => (input) => (signOf(a(input)) === 0 ? c(input) : b(input)),
  'negate 1': (a) => (input) => negate(a(input)),
  'floor 1': (a) => (input) => floor(a(input)),
  'ceil 1': (a) => (input) => ceil(a(input)),
  'round 1': (a) => (input) => floor(add(a(input), HALF)),
  'min 2': (a, b) => (input) => least(a(input), b(input)),
  'max 2': (a, b) => (input) => most(a(input), b(input)),
};

export function quickFormula<Input>(
  { kind, name, operands: terms, definition }: Term,
  variables: (name: string) => QuickReader<Input> | undefined,
): QuickReader<Input> | undefined {
  if (kind === 'name') return definition ? undefined : variables(name);
  if (kind === 'number') {
    return name.length < 10 && !/e/i.test(name) ? constant(quickOf(Number(name))) : undefined;
  }
  const operands = terms.map((each) => quickFormula(each, variables));
  if (kind === 'table' || operands.includes(undefined)) return undefined;
  const read = OPERATIONS[`${name} ${operands.length}`]?.(...(operands as Parameters<Make>));
  return read && operands.every((each) => each?.fixed) ? constant(read(undefined)) : read;
}
