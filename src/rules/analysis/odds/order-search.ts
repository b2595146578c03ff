// Where order changes what a link pays, orders are scored by a depth-first search of all of them.
import { AnalysisError, spend } from '../../budget.js';
import type { ChainMode } from '../../xp/verdict.js';
import type { Handler } from '../../xp/walk.js';
import type { RunningTotals, States } from './running-totals.js';
import { words, type Ratio } from './weights.js';

export interface ScoredOrder {
  readonly order: readonly string[];
  /** The expected bonus. */
  readonly xp: Ratio;
}

/** Runs a part of a search, and keeps what a link throws, which only rules out some orders. */
export class Attempts {
  #failure: Error | undefined;

  try<Result>(part: () => Result): Result | undefined {
    try {
      return part();
    } catch (error) {
      if (error instanceof AnalysisError) throw error;
      this.#failure ??= error as Error;
      return undefined;
    }
  }

  /** @throws the first failure, if no order is left. */
  playable(scored: readonly (ScoredOrder | undefined)[]): ScoredOrder[] {
    const left = scored.filter((order) => order !== undefined);
    if (left.length === 0) throw this.#failure as Error;
    return left;
  }
}

/** Every order that can be played, the present one first. Those that start alike share that work. */
export function everyOrder(
  handlers: readonly Handler[],
  mode: ChainMode,
  totals: RunningTotals,
): ScoredOrder[] {
  const scored: ScoredOrder[] = [];
  const attempts = new Attempts();
  function search(left: typeof handlers, order: string[], states: States, xp: bigint): void {
    if (left.length === 0) {
      spend(costOfRanking(words(states.denominator)));
      const { denominator, primes } = states;
      scored.push({ order, xp: { weight: xp, denominator, primes } });
    }
    left.forEach((handler, index) => {
      const result = attempts.try(() => totals.link(handler, states, mode));
      if (!result) return;
      const { weights, on } = result;
      const sum = xp * (weights.denominator / states.denominator) + weights.xp;
      search(left.toSpliced(index, 1), [...order, handler.id], on, sum);
    });
  }
  search(handlers, [], totals.start, 0n);
  return attempts.playable(scored);
}

/** The work of sorting an order whose weights have `length` words, and of making its Fraction. */
export function costOfRanking(length: number): number {
  return length ** 2 / 2;
}

/** For sorting the best first. */
export function byScore({ xp: a }: ScoredOrder, { xp: b }: ScoredOrder): number {
  if (a.denominator === b.denominator) return Number(b.weight - a.weight);
  return Number(b.weight * a.denominator - a.weight * b.denominator);
}
