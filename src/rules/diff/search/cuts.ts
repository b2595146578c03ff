import { everyTerm, thresholdsOf, type Threshold } from '../../formula/inspect.js';
import type { Real } from '../../formula/real.js';
import type { ValueCache, Term } from '../../formula/term.js';

/** How some formulas use each fact, and `total`. */
export interface Cuts {
  /** The constants with which it is compared, and the keys of the tables in which it is looked up. */
  readonly at: ReadonlyMap<string, readonly Real[]>;
  /** Those that are also used in another way, so that each of their values is a case of its own. */
  readonly summed: ReadonlySet<string>;
}

/** `files` is each file's formulas. One that is no more than a fact counts for nothing. */
export function cutsOf(files: readonly (readonly Term[])[]): Cuts {
  const [lists, summed] = [new Map<string, Set<Threshold['at']>>(), new Set<string>()];
  for (const roots of files) {
    const known: ValueCache = [];
    for (const term of everyTerm(roots)) {
      for (const operand of term.operands) {
        const fact = factOf(operand);
        if (fact === undefined) continue;
        const cuts = cutsIn(term, operand, known);
        if (cuts) lists.set(fact, (lists.get(fact) ?? new Set()).add(cuts));
        else summed.add(fact);
      }
    }
  }
  const at = Array.from(lists, ([fact, all]) => {
    const values = new Set([...all].flat().map(({ from }) => from));
    return [fact, [...values]] as const;
  });
  return { at: new Map(at), summed };
}

function factOf({ kind, name, definition }: Term): string | undefined {
  if (definition) return factOf(definition);
  return kind === 'name' ? name : undefined;
}

function cutsIn(term: Term, operand: Term, known: ValueCache): Threshold['at'] | undefined {
  const own = thresholdsOf(term).find(({ left, right }) => left === operand || right === operand);
  if (!own?.isAllItAsks) return undefined;
  try {
    const other = own.left === operand ? own.right : own.left;
    return other ? [{ from: other.read(undefined as never, known) }] : own.at;
  } catch {
    // Without an input, only a constant has a value.
    return undefined;
  }
}
