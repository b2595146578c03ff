import type { Diagnostic } from '../diagnostic.js';
import type { Real } from './real.js';
import type { Table } from './table.js';

/** The named values that one evaluation has worked out so far. */
export type ValueCache = (Real | undefined)[];

/**
 * A formula's tree, with every name resolved and every spelling made plain: `POWER(a, b)` is the
 * operator "^", and `if(c, a, b)` the operator "?". A choice is a number here: one for each name.
 */
export interface Term<Input = never> {
  readonly kind: 'number' | 'text' | 'name' | 'dice' | 'operator' | 'function' | 'table';
  /** The number, the choice, the name, how many dice, the sign, or the function's or table's name. */
  readonly name: string;
  readonly offset: number;
  /** Dice have one: their sides. */
  readonly operands: readonly Term<Input>[];
  /** Whether there are dice anywhere in it. */
  readonly rolls: boolean;
  readonly read: (input: Input, known: ValueCache) => Real;
  /** Its value from its operands'. Dice have none, nor "?", "and" and "or", which may skip one. */
  readonly apply?: ((...values: Real[]) => Real) | undefined;
  /** For a named value. Many terms may share one, so a walk should visit each only once. */
  readonly definition?: Term<Input> | undefined;
  /** For a name whose 1 and 0 mean true and false. */
  readonly isFlag?: boolean | undefined;
  /** For a table that is looked up by number. */
  readonly rows?: Table['rows'];
}

/** Text as a checked function, exact wherever it can be. */
export interface Formula<Input, Value = Real> {
  readonly source: string;
  /** As people read it: "total × 1.5". */
  readonly text: string;
  readonly term: Term<Input>;
  /** The variables and named values that it reads, through other values too. No locals. */
  readonly reads: ReadonlySet<string>;
  /** How deep it is, with its named values written out. */
  readonly depth: number;
  /** Its value, if it names nothing and rolls nothing. */
  readonly fixed?: Real;
  /** @throws FormulaError with the place and the values, where its arithmetic has no answer. */
  readonly evaluate: (input: Input) => Value;
  /** "party 4" for each name in its text that has a value. */
  readonly values: (input: Input, ...except: string[]) => string[];
  /** Where it almost surely does not mean what it says. */
  readonly warnings: (isCondition: boolean) => Diagnostic[];
}

/** Every term of a tree, the root first, without those inside named values. */
export function termsOf<Tree extends { readonly operands: readonly Tree[] }>(root: Tree): Tree[] {
  const terms = [root];
  for (const term of terms) terms.push(...term.operands);
  return terms;
}

export const isOperator = ({ kind, name }: Term, ...signs: string[]): boolean =>
  kind === 'operator' && signs.includes(name);

export const COMPARISONS = ['<', '<=', '>', '>=', '==', '!='];
