import type { Character } from '../../data/character.js';
import type { FightResult } from '../../data/fight-result.js';
import { membersOf, type Members } from '../../xp/conduct.js';
import type { XpBonusHandler } from '../../xp/handler.js';
import type { ChainMode } from '../../xp/verdict.js';
import { addWeight } from './enumerate.js';
import type { Budget } from '../budget.js';
import { AnalysisError } from '../error.js';
import { CERTAIN, lcm, times, words, type Whole } from './exact.js';
import { Moves, type Spot } from './moves.js';

/** Where the fights at one point of a chain stand, as weights out of `total`. */
export interface Flow extends Whole {
  readonly weights: ReadonlyMap<Spot, bigint>;
}

/** What a link does with the fights that reach it, as weights out of `total`. */
export interface Passage extends Whole {
  readonly id: string;
  readonly reached: bigint;
  readonly awarded: bigint;
  readonly stopped: bigint;
  /** The sum of each change in the bonus times its weight. */
  readonly xp: bigint;
  readonly on: Flow;
  readonly ended: Flow;
  readonly members?: readonly Passage[];
}

const MAX_RUNNING_TOTALS = 100_000;

/** Carries the distribution of running totals along a chain, for one fight. */
export class Carrier<Player extends Character, Fight extends FightResult> {
  readonly start: Flow;
  readonly #moves: Moves<Player, Fight>;
  readonly #budget: Budget;

  constructor(player: Player, fight: Fight, budget: Budget) {
    this.#moves = new Moves(player, fight, budget);
    this.#budget = budget;
    this.start = { ...CERTAIN, weights: new Map([[this.#moves.spot(0, 0), 1n]]) };
  }

  chain({ handlers, mode }: Members<Player, Fight>, flow: Flow): [Flow, Passage[]] {
    let ended: Flow = { ...CERTAIN, weights: new Map() };
    const passages = handlers.map((handler) => {
      const passage = this.link(handler, flow, mode);
      if (passage.ended.weights.size > 0) ended = this.#merge(ended, passage.ended);
      flow = passage.on;
      return passage;
    });
    return [this.#merge(ended, flow), passages];
  }

  link(handler: XpBonusHandler<Player, Fight>, flow: Flow, mode: ChainMode): Passage {
    const group = membersOf(handler);
    if (group) return this.#group(handler.id, group, flow, mode);

    const forks = Array.from(flow.weights, ([from, weight]) => ({
      from,
      weight,
      fork: this.#moves.from(from, handler),
    }));
    // A link may roll other dice for another total.
    const sides = forks.reduce(
      (all, { fork }) => (all === fork.total ? all : lcm(all, fork.total)),
      1n,
    );
    const cost = 1 + words(flow.total) / 4;
    const [on, ended] = [new Map<Spot, bigint>(), new Map<Spot, bigint>()];
    let [reached, awarded, stopped, xp] = [0n, 0n, 0n, 0n];
    for (const { from, weight, fork } of forks) {
      this.#budget.spend(fork.moves.length * cost);
      const unit = sides === fork.total ? weight : weight * (sides / fork.total);
      reached += weight;
      for (const { to, paid, stops, ways } of fork.moves) {
        const share = unit * ways;
        if (paid) [awarded, xp] = [awarded + share, xp + share * BigInt(to.bonus - from.bonus)];
        if (stops) stopped += share;
        addWeight(stops || (paid && mode === 'first') ? ended : on, to, share);
      }
      if (on.size > MAX_RUNNING_TOTALS) throw tooManyRunningTotals();
    }
    const whole = times(flow, { total: sides, base: sides });
    const counts = { reached: reached * sides, awarded, stopped, xp };
    return passage(handler.id, whole, counts, on, ended);
  }

  #group(id: string, group: Members<Player, Fight>, flow: Flow, mode: ChainMode): Passage {
    const entering = new Map<Spot, bigint>();
    let [reached, xpBefore] = [0n, 0n];
    for (const [{ total, bonus, unpaid }, weight] of flow.weights) {
      entering.set(this.#moves.spot(total, unpaid + 1), weight);
      [reached, xpBefore] = [reached + weight, xpBefore + weight * BigInt(bonus)];
    }
    const [leaving, members] = this.chain(group, { ...flow, weights: entering });
    this.#budget.spend(10 * (entering.size + leaving.weights.size));

    const scale = leaving.total / flow.total;
    const [on, ended] = [new Map<Spot, bigint>(), new Map<Spot, bigint>()];
    let [awarded, xp] = [0n, -xpBefore * scale];
    for (const [{ total, bonus, unpaid }, weight] of leaving.weights) {
      if (unpaid === 0) awarded += weight;
      xp += weight * BigInt(bonus);
      const to = this.#moves.spot(total, Math.max(0, unpaid - 1));
      addWeight(unpaid === 0 && mode === 'first' ? ended : on, to, weight);
    }
    const counts = { reached: reached * scale, awarded, stopped: 0n, xp };
    return { ...passage(id, leaving, counts, on, ended), members };
  }

  /** A later flow's `total` is a multiple of an earlier one's. */
  #merge(earlier: Flow, later: Flow): Flow {
    this.#budget.spend(earlier.weights.size * (1 + words(later.total) / 4));
    const scale = later.total / earlier.total;
    const weights = new Map(later.weights);
    for (const [spot, weight] of earlier.weights) addWeight(weights, spot, weight * scale);
    return { ...later, weights };
  }
}

function passage(
  id: string,
  { total, base }: Whole,
  { reached, awarded, stopped, xp }: Pick<Passage, 'reached' | 'awarded' | 'stopped' | 'xp'>,
  onward: Flow['weights'],
  ending: Flow['weights'],
): Passage {
  const [on, ended] = [
    { total, base, weights: onward },
    { total, base, weights: ending },
  ];
  return { id, total, base, reached, awarded, stopped, xp, on, ended };
}

function tooManyRunningTotals(): AnalysisError {
  return new AnalysisError(
    'No exact odds: this chain can have over 100,000 distinct totals on the way. ' +
      'Stack fewer chance links, or round the total with floor().',
  );
}
