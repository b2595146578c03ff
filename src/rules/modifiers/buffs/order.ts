// A topological sort of stats, since one may be worked out from others.
import type { Diagnostic } from '../../diagnostic.js';
import { termsOf, type Term } from '../../formula/term.js';
import type { StatFormula } from './formulas.js';

/** One stat's formula reads another stat. */
interface Use {
  readonly stat: string;
  readonly formula: StatFormula;
  readonly read: string;
}

/** Stats that need each other. */
export class StatCircle extends RangeError {
  readonly diagnostic: Diagnostic;
  /** The one that closes the circle. */
  readonly formula: StatFormula;

  constructor(uses: readonly Use[]) {
    const { formula, read } = uses.at(-1) as Use;
    const names = [...uses.flatMap((use) => [use.stat, ...valuesOnTheWay(use)]), read];
    // A single use is a stat that reads itself.
    const remedy =
      uses.length > 1
        ? 'Take one of these uses away.'
        : 'In a step, write value or base. For a share of itself, give a buff a percent.';
    super(`These need each other in a circle: ${names.join(' → ')}. ${remedy}`);
    this.diagnostic = { code: 'circle', message: this.message, parts: { names } };
    this.formula = formula;
  }
}

/** The named values through which the formula reads the stat: the shortest way, by a breadth-first search. */
function valuesOnTheWay({ formula, read }: Use): string[] {
  // It reads a stat, so it is no plain number, and has a tree.
  const ways = new Map<Term, string[]>([[formula.formula?.term as Term, []]]);
  for (const [tree, way] of ways) {
    for (const { name, definition } of termsOf(tree)) {
      if (definition && !ways.has(definition)) ways.set(definition, [...way, name]);
    }
  }
  const namesTheStat = (tree: Term): boolean =>
    termsOf(tree).some(({ kind, name }) => kind === 'name' && name === read);
  return ways.get([...ways.keys()].find(namesTheStat) as Term) as string[];
}

/**
 * The stats, each after those that its formulas read.
 * @throws StatCircle
 */
export function inOrder(formulas: ReadonlyMap<string, readonly StatFormula[]>): string[] {
  const done = new Set<string>();
  const visit = (stat: string, uses: readonly Use[]): void => {
    const start = uses.findIndex((use) => use.stat === stat);
    if (start >= 0) throw new StatCircle(uses.slice(start));
    for (const formula of formulas.get(stat) ?? []) {
      for (const read of formula.reads) {
        if (!done.has(read)) visit(read, [...uses, { stat, formula, read }]);
      }
    }
    done.add(stat);
  };
  for (const stat of formulas.keys()) if (!done.has(stat)) visit(stat, []);
  return [...done];
}
