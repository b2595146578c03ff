import { spend } from '../../budget.js';
import type { FactValue } from '../../data/fight.js';
import { isLevelStart, namesIn, thresholdsOf, type Threshold } from '../../formula/inspect.js';
import { numberOf, subtract } from '../../formula/real.js';
import { termsOf, type Term } from '../../formula/term.js';
import type { FactDeclaration } from '../../scope/own-facts.js';
import { landmarks } from './space.js';

/** A place where a formula goes one way or another, in a form that a search can aim at. */
export type Branch<Input> = { readonly term: Term<Input>; readonly reads: ReadonlySet<string> } & (
  | { readonly kind: 'choice'; readonly fact: string; readonly choices: readonly FactValue[] }
  | {
      readonly kind: 'edge';
      /** NaN where it has no answer. */
      readonly measure: (input: Input) => number;
      /** The values of `measure` at which it happens. */
      readonly cuts: Threshold['at'];
    }
);

const OTHER_CHOICES = 8;

/** An edge's cuts, in turn. */
export function cutAt({ cuts }: { readonly cuts: Threshold['at'] }, turn: number): number {
  return numberOf(cuts[turn % cuts.length]?.from ?? 0);
}

/**
 * Gives the branches of one term, and the same ones each time. Of a table with `editedRows`, only those
 * rows count.
 */
export function branchesBy<Input>(
  declared: (name: string) => FactDeclaration | undefined,
  editedRows: ReadonlyMap<string, readonly string[]>,
): (term: Term<Input>) => readonly Branch<Input>[] {
  const known = new Map<Term<Input>, Branch<Input>[]>();
  const editedCuts = new Map<string, Threshold['at']>();
  for (const [table, keys] of editedRows) {
    const numbers = keys.map(Number).filter(Number.isFinite);
    if (numbers.length > 0)
      editedCuts.set(
        table,
        numbers.map((from) => ({ from })),
      );
  }
  const isListed = (name: string): boolean => /boolean|choice/.test(declared(name)?.kind ?? '');

  const choicesOf = (term: Term<Input>): Branch<Input>[] => {
    const operands = term.definition ? [term.definition] : term.operands;
    const facts = operands.filter(({ kind, name }) => kind === 'name' && isListed(name));
    return facts.map((fact) => {
      const { name } = fact;
      const all = landmarks(declared(name) as FactDeclaration);
      const texts = operands.filter(({ kind }) => kind === 'text').map((text) => text.name);
      const rows = term.kind === 'table' ? (editedRows.get(term.name) ?? []) : [];
      const wanted = [...texts, ...rows.filter((row) => all.includes(row))];
      const choices = wanted[0] ? [...new Set([...wanted, ...all.slice(0, OTHER_CHOICES)])] : all;
      const reads = new Set(rows.length > 0 ? [name, term.name] : [name]);
      return { kind: 'choice', term: wanted[0] ? term : fact, reads, fact: name, choices };
    });
  };

  const edgesOf = (term: Term<Input>): Branch<Input>[] => {
    const isLookUp = term.rows || isLevelStart(term);
    const [key] = term.operands as [Term<Input>];
    const cuts = isLookUp ? editedCuts.get(term.name) : undefined;
    const thresholds = cuts ? [{ left: key, right: undefined, at: cuts }] : thresholdsOf(term);
    return thresholds.flatMap(({ left, right, at }): Branch<Input>[] => {
      const reads = new Set([...namesIn(left), ...(right ? namesIn(right) : [])]);
      if ([...reads].every(isListed)) return [];
      if (cuts) reads.add(term.name);
      const cost = termsOf(left).length + (right ? termsOf(right).length : 0);
      const measure = (input: Input): number => {
        spend(cost);
        try {
          return numberOf(subtract(left.read(input, []), right?.read(input, []) ?? 0));
        } catch {
          return NaN;
        }
      };
      return [{ kind: 'edge', term, reads, measure, cuts: at }];
    });
  };

  return (term) => {
    let branches = known.get(term);
    if (!branches) known.set(term, (branches = [...choicesOf(term), ...edgesOf(term)]));
    return branches;
  };
}
