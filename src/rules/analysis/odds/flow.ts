import { runningBudget, spend } from '../../budget.js';
import type { Character } from '../../data/character.js';
import type { FightResult } from '../../data/fight-result.js';
import { PRICE } from '../../prices.js';
import type { XpBonusHandler } from '../../xp/handler.js';
import { membersOf, type Members } from '../../xp/traits.js';
import type { ChainMode } from '../../xp/verdict.js';
import { addWeight, CERTAIN, lcm, times, words, type Whole } from './exact.js';
import { MAX_RUNNING_TOTALS, MAX_WORDS, tooManyRunningTotals } from './limits.js';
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
  readonly members?: readonly Passage[];
}

/** A passage, with the fights that go `on` after it and those that it `ended`. */
interface Crossing {
  readonly passage: Passage;
  readonly on: Flow;
  readonly ended: Flow;
}

/** Carries the distribution of running totals along a chain, for one fight. */
export class Carrier<Player extends Character, Fight extends FightResult> {
  readonly start: Flow;
  readonly #moves: Moves<Player, Fight>;

  constructor(player: Player, fight: Fight) {
    this.#moves = new Moves(player, fight);
    this.start = { ...CERTAIN, weights: new Map([[this.#moves.spot(0, 0), 1n]]) };
  }

  chain({ handlers, mode }: Members<Player, Fight>, flow: Flow): [Flow, Passage[]] {
    let ended: Flow = { ...CERTAIN, weights: new Map() };
    const passages = handlers.map((handler) => {
      const crossing = this.link(handler, flow, mode);
      if (crossing.ended.weights.size > 0) ended = this.#merge(ended, crossing.ended);
      flow = crossing.on;
      return crossing.passage;
    });
    return [this.#merge(ended, flow), passages];
  }

  link(handler: XpBonusHandler<Player, Fight>, flow: Flow, mode: ChainMode): Crossing {
    const group = membersOf(handler);
    if (group) return this.#group(handler.id, group, flow, mode);

    const [on, ended] = [new Map<Spot, bigint>(), new Map<Spot, bigint>()];
    let [reached, awarded, stopped, xp] = [0n, 0n, 0n, 0n];
    let [sides, base, length] = [1n, 1n, words(flow.total)];
    for (const [from, weight] of flow.weights) {
      const fork = this.#moves.from(from, handler);
      // A link may roll other dice for another total, and then all weights so far must be finer.
      if (sides % fork.total !== 0n) {
        const finer = lcm(sides, fork.total) / sides;
        [sides, base] = [sides * finer, lcm(base, fork.base)];
        [awarded, stopped, xp] = [awarded * finer, stopped * finer, xp * finer];
        length = words(flow.total) + words(sides);
        spend((on.size + ended.size) * PRICE.totals.sum * (1 + length / 8));
        for (const weights of [on, ended]) {
          for (const [spot, share] of weights) weights.set(spot, share * finer);
        }
      }
      spend(fork.moves.length * PRICE.totals.sum * (1 + length / 8) * (1 + words(sides) / 8));
      const unit = sides === fork.total ? weight : weight * (sides / fork.total);
      reached += weight;
      for (const { to, paid, stops, ways } of fork.moves) {
        const share = unit * ways;
        if (paid) [awarded, xp] = [awarded + share, xp + share * BigInt(to.bonus - from.bonus)];
        if (stops) stopped += share;
        addWeight(stops || (paid && mode === 'first') ? ended : on, to, share);
      }
      if (on.size > MAX_RUNNING_TOTALS || (on.size + ended.size) * length > MAX_WORDS) {
        throw tooManyRunningTotals(handler.id);
      }
    }
    const { total, base: allBases } = times(flow, { total: sides, base });
    const counts = { reached: reached * sides, awarded, stopped, xp };
    return crossing({ id: handler.id, total, base: allBases, ...counts }, on, ended);
  }

  #group(id: string, group: Members<Player, Fight>, flow: Flow, mode: ChainMode): Crossing {
    const entering = new Map<Spot, bigint>();
    let [reached, xpBefore] = [0n, 0n];
    for (const [{ total, bonus, unpaid }, weight] of flow.weights) {
      entering.set(this.#moves.spot(total, unpaid + 1), weight);
      [reached, xpBefore] = [reached + weight, xpBefore + weight * BigInt(bonus)];
    }
    const [leaving, members] = this.chain(group, { ...flow, weights: entering });
    spend(PRICE.totals.stateInGroup * (entering.size + leaving.weights.size));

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
    return crossing(
      { id, total: leaving.total, base: leaving.base, ...counts, members },
      on,
      ended,
    );
  }

  /** A later flow's `total` is a multiple of an earlier one's. */
  #merge(earlier: Flow, later: Flow): Flow {
    const [size, length] = [earlier.weights.size + later.weights.size, words(later.total)];
    spend(size * (1 + length / 4));
    if (size * length > 2 * MAX_WORDS) runningBudget().refuse();
    const scale = later.total / earlier.total;
    const weights = new Map(later.weights);
    for (const [spot, weight] of earlier.weights) addWeight(weights, spot, weight * scale);
    return { ...later, weights };
  }
}

function crossing(passage: Passage, on: Flow['weights'], ended: Flow['weights']): Crossing {
  const { total, base } = passage;
  return { passage, on: { total, base, weights: on }, ended: { total, base, weights: ended } };
}
