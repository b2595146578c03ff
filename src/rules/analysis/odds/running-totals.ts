// The odds of a chain that adjusts its total: the distribution of states is pushed through one link
// at a time, and equal states merge. After `d2` and `d2` there are three states, not four.
import { runningBudget, spend } from '../../budget.js';
import type { FightArgs } from '../../data/fight.js';
import { PRICE } from '../../prices.js';
import { membersOf, type Members } from '../../xp/traits.js';
import type { ChainMode } from '../../xp/verdict.js';
import type { Handler } from '../../xp/walk.js';
import { MAX_RUNNING_TOTALS, MAX_WORDS, tooManyRunningTotals } from './limits.js';
import { TransitionTable, type State } from './transitions.js';
import { addWeight, CERTAIN, lcm, times, words, type Denominator } from './weights.js';

/** The states that fights are in at one point of a chain, each with its weight. */
export interface States extends Denominator {
  readonly weights: ReadonlyMap<State, bigint>;
}

/** How often one link is reached, pays and stops the chain. */
export interface LinkWeights extends Denominator {
  readonly id: string;
  readonly reached: bigint;
  readonly awarded: bigint;
  readonly stopped: bigint;
  /** The sum of each change in the bonus times its weight. */
  readonly xp: bigint;
  readonly members?: readonly LinkWeights[];
}

/** What a link did, the fights that go `on` to the next link, and those that it `ended`. */
interface LinkResult {
  readonly weights: LinkWeights;
  readonly on: States;
  readonly ended: States;
}

export class RunningTotals {
  /** Before the first link. */
  readonly start: States;
  readonly #table: TransitionTable;

  constructor(fight: FightArgs) {
    this.#table = new TransitionTable(fight);
    this.start = { ...CERTAIN, weights: new Map([[this.#table.state(0, 0), 1n]]) };
  }

  /** The states in which the chain ends, and what each link did. */
  chain({ handlers, mode }: Members, states: States): [States, LinkWeights[]] {
    let ended: States = { ...CERTAIN, weights: new Map() };
    const links = handlers.map((handler) => {
      const result = this.link(handler, states, mode);
      if (result.ended.weights.size > 0) ended = merge(ended, result.ended);
      states = result.on;
      return result.weights;
    });
    return [merge(ended, states), links];
  }

  link(handler: Handler, states: States, mode: ChainMode): LinkResult {
    const group = membersOf(handler);
    if (group) return this.#group(handler.id, group, states, mode);

    const [on, ended] = [new Map<State, bigint>(), new Map<State, bigint>()];
    let [reached, awarded, stopped, xp] = [0n, 0n, 0n, 0n];
    // A common denominator of the link's rows so far, and the length of a weight in words.
    let [common, primes, length] = [1n, 1n, words(states.denominator)];
    for (const [from, arriving] of states.weights) {
      const row = this.#table.row(from, handler);
      // A link may roll other dice for another total. All weights so far are then scaled up.
      if (common % row.denominator !== 0n) {
        const scale = lcm(common, row.denominator) / common;
        [common, primes] = [common * scale, lcm(primes, row.primes)];
        [awarded, stopped, xp] = [awarded * scale, stopped * scale, xp * scale];
        length = words(states.denominator) + words(common);
        spend((on.size + ended.size) * PRICE.totals.sum * (1 + length / 8));
        for (const weights of [on, ended]) {
          for (const [state, weight] of weights) weights.set(state, weight * scale);
        }
      }
      spend(row.transitions.length * PRICE.totals.sum * (1 + length / 8) * (1 + words(common) / 8));
      const unit = common === row.denominator ? arriving : arriving * (common / row.denominator);
      reached += arriving;
      for (const { to, paid, stops, weight } of row.transitions) {
        const share = unit * weight;
        if (paid) [awarded, xp] = [awarded + share, xp + share * BigInt(to.bonus - from.bonus)];
        if (stops) stopped += share;
        addWeight(stops || (paid && mode === 'first') ? ended : on, to, share);
      }
      if (on.size > MAX_RUNNING_TOTALS || (on.size + ended.size) * length > MAX_WORDS) {
        throw tooManyRunningTotals(handler.id);
      }
    }
    const outOf = times(states, { denominator: common, primes });
    const weights = { id: handler.id, reached: reached * common, awarded, stopped, xp };
    return linkResult(outOf, weights, on, ended);
  }

  /** A group has paid if any member has, so each state counts the groups that are still unpaid. */
  #group(id: string, group: Members, states: States, mode: ChainMode): LinkResult {
    const entering = new Map<State, bigint>();
    let [reached, xpBefore] = [0n, 0n];
    for (const [{ total, bonus, unpaidGroups }, weight] of states.weights) {
      entering.set(this.#table.state(total, unpaidGroups + 1), weight);
      [reached, xpBefore] = [reached + weight, xpBefore + weight * BigInt(bonus)];
    }
    const [leaving, members] = this.chain(group, { ...states, weights: entering });
    spend(PRICE.totals.stateInGroup * (entering.size + leaving.weights.size));

    const scale = leaving.denominator / states.denominator;
    const [on, ended] = [new Map<State, bigint>(), new Map<State, bigint>()];
    let [awarded, xp] = [0n, -xpBefore * scale];
    for (const [{ total, bonus, unpaidGroups }, weight] of leaving.weights) {
      if (unpaidGroups === 0) awarded += weight;
      xp += weight * BigInt(bonus);
      const to = this.#table.state(total, Math.max(0, unpaidGroups - 1));
      addWeight(unpaidGroups === 0 && mode === 'first' ? ended : on, to, weight);
    }
    const weights = { id, reached: reached * scale, awarded, stopped: 0n, xp, members };
    return linkResult(leaving, weights, on, ended);
  }
}

/** The denominator of `later` is a multiple of that of `earlier`. */
function merge(earlier: States, later: States): States {
  const size = earlier.weights.size + later.weights.size;
  const length = words(later.denominator);
  spend(size * (1 + length / 4));
  if (size * length > 2 * MAX_WORDS) runningBudget().refuse();
  const scale = later.denominator / earlier.denominator;
  const weights = new Map(later.weights);
  for (const [state, weight] of earlier.weights) addWeight(weights, state, weight * scale);
  return { ...later, weights };
}

function linkResult(
  { denominator, primes }: Denominator,
  weights: Omit<LinkWeights, keyof Denominator>,
  on: States['weights'],
  ended: States['weights'],
): LinkResult {
  return {
    weights: { denominator, primes, ...weights },
    on: { denominator, primes, weights: on },
    ended: { denominator, primes, weights: ended },
  };
}
