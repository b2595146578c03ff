import { AnalysisError, spend } from '../../budget.js';
import type { Character } from '../../data/character.js';
import type { FightResult } from '../../data/fight-result.js';
import type { XpBonusHandler } from '../../xp/handler.js';
import type { ChainMode } from '../../xp/verdict.js';
import { words, type Share } from './exact.js';
import type { Carrier, Flow } from './flow.js';

export interface Worth {
  readonly order: readonly string[];
  /** The expected bonus. */
  readonly xp: Share;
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
  playable(worths: readonly (Worth | undefined)[]): Worth[] {
    const left = worths.filter((worth) => worth !== undefined);
    if (left.length === 0) throw this.#failure as Error;
    return left;
  }
}

/** Every order that can be played, the present one first. Those that start alike share that work. */
export function everyOrder<Player extends Character, Fight extends FightResult>(
  handlers: readonly XpBonusHandler<Player, Fight>[],
  mode: ChainMode,
  carrier: Carrier<Player, Fight>,
): Worth[] {
  const worths: Worth[] = [];
  const attempts = new Attempts();
  function search(left: typeof handlers, order: string[], flow: Flow, xp: bigint): void {
    if (left.length === 0) {
      spend(costOfRanking(words(flow.total)));
      worths.push({ order, xp: { weight: xp, total: flow.total, base: flow.base } });
    }
    left.forEach((handler, index) => {
      const crossing = attempts.try(() => carrier.link(handler, flow, mode));
      if (!crossing) return;
      const { passage, on } = crossing;
      const sum = xp * (passage.total / flow.total) + passage.xp;
      search(left.toSpliced(index, 1), [...order, handler.id], on, sum);
    });
  }
  search(handlers, [], carrier.start, 0n);
  return attempts.playable(worths);
}

/** The work of sorting an order whose weights have `length` words, and of making its Fraction. */
export function costOfRanking(length: number): number {
  return length ** 2 / 2;
}

/** For sorting the best first. */
export function byWorth({ xp: a }: Worth, { xp: b }: Worth): number {
  if (a.total === b.total) return Number(b.weight - a.weight);
  return Number(b.weight * a.total - a.weight * b.total);
}
