import { add, divide, keyOf, multiply, negate, numberOf, subtract, type Real } from './real.js';
import { COMPARISONS, isOperator, termsOf, type Term } from './term.js';

/** The same text for two spellings of one formula: `a*2.0` and `(a × 2)`, `d6` and `roll(6)`. */
export function canonical(term: Term): string {
  const { kind, name, operands } = term;
  if (kind === 'number') return `#${keyOf(term.read(undefined as never, []))}`;
  if (kind === 'name') return name;
  return kind === 'text'
    ? JSON.stringify(name)
    : `${kind} ${name}(${operands.map(canonical).join(', ')})`;
}

/** A value of one fact at which a formula changes its mind. */
export interface Threshold {
  readonly name: string;
  readonly at: number;
}

/** `factor` × the variable `name` + `offset`. Without a name, a constant. */
interface Line {
  readonly name?: string | undefined;
  readonly factor: Real;
  readonly offset: Real;
}

const constant = (offset: Real): Line => ({ factor: 0, offset });

/** Those of comparisons, limits and tables whose sides are straight lines in one fact. */
export function thresholdsOf(root: Term): Threshold[] {
  const lines = new Map<Term, Line | undefined>();
  const lineOf = (term: Term): Line | undefined => {
    if (!lines.has(term)) lines.set(term, straighten(term, lineOf));
    return lines.get(term);
  };
  const trees = new Set([root]);
  const found: Threshold[] = [];
  for (const tree of trees) {
    for (const term of termsOf(tree)) {
      if (term.definition) trees.add(term.definition);
      const isTurn = isOperator(term, ...COMPARISONS) || /^(min|max|clamp)$/.test(term.name);
      if (!isTurn && !term.rows) continue;
      const [first, ...others] = term.operands.map(lineOf);
      for (const other of term.rows?.map(({ from }) => constant(from)) ?? others) {
        const { name, factor = 0, offset = 0 } = combine(first, other, subtract) ?? {};
        if (name && factor !== 0)
          found.push({ name, at: numberOf(divide(negate(offset), factor)) });
      }
    }
  }
  return found;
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
