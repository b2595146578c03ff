import {
  add,
  divide,
  everyTerm,
  isOperator,
  multiply,
  numberOf,
  subtract,
  thresholdsOf,
  type Real,
  type Term,
} from '../../../rules/internal.js';

/** `factor` × the variable `name` + `offset`. Without a name, a constant. */
interface Line {
  readonly name?: string | undefined;
  readonly factor: Real;
  readonly offset: Real;
}

const constant = (offset: Real): Line => ({ factor: 0, offset });

/** The values of a fact at which it meets a threshold whose sides are straight lines in it alone. */
export function turningPoints(root: Term): { name: string; at: number }[] {
  const lines = new Map<Term, Line | undefined>();
  const lineOf = (term: Term): Line | undefined => {
    if (!lines.has(term)) lines.set(term, straighten(term, lineOf));
    return lines.get(term);
  };
  const thresholds = everyTerm([root]).flatMap((term) => thresholdsOf(term));
  return thresholds.flatMap(({ left, right, at }) => {
    const gap = combine(lineOf(left), right ? lineOf(right) : constant(0), subtract);
    const { name, factor = 0, offset = 0 } = gap ?? {};
    // A lone cut is where a divisor or a switch is 0.
    if (!name || factor === 0 || (!right && at.length === 1)) return [];
    return at.map(({ from }) => ({ name, at: numberOf(divide(subtract(from, offset), factor)) }));
  });
}

function straighten(term: Term, lineOf: (term: Term) => Line | undefined): Line | undefined {
  if (term.definition) return lineOf(term.definition);
  if (term.kind === 'name') return { name: term.name, factor: 1, offset: 0 };
  if (term.kind === 'number') return constant(term.read(undefined as never, []));
  if (!isOperator(term, '+', '-', 'negate', '*', '/')) return undefined;
  const [a, b] = term.operands.map(lineOf);
  if (term.name === 'negate') return combine(constant(0), a, subtract);
  if (isOperator(term, '+', '-')) return combine(a, b, term.name === '+' ? add : subtract);
  const [line, by] = term.name === '*' && b?.name ? [b, a] : [a, b];
  if (!line || !by || by.name || by.offset === 0) return undefined;
  const scale = term.name === '*' ? multiply : divide;
  return { ...line, factor: scale(line.factor, by.offset), offset: scale(line.offset, by.offset) };
}

function combine(a: Line | undefined, b: Line | undefined, by: typeof add): Line | undefined {
  if (!a || !b || (a.name && b.name && a.name !== b.name)) return undefined;
  return { name: a.name ?? b.name, factor: by(a.factor, b.factor), offset: by(a.offset, b.offset) };
}
