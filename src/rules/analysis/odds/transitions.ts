// A chain that adjusts its total is a Markov chain: what a link does depends only on the state in
// which it finds the fight. These are its states and transitions, for one fight.
import { runningBudget, spend } from '../../budget.js';
import { cached } from '../../cached.js';
import type { FightArgs } from '../../data/fight.js';
import type { Dice } from '../../dice/dice.js';
import { keyOf } from '../../formula/real.js';
import { PRICE } from '../../prices.js';
import { bonusOf, plus, fractionalPart, type Total } from '../../xp/total.js';
import { adjustOf } from '../../xp/traits.js';
import type { Verdict } from '../../xp/verdict.js';
import type { Adjust, Handler } from '../../xp/walk.js';
import { everyAnswer, everyVerdict, type WeightedAnswers } from './enumerate.js';
import { MAX_RUNNING_TOTALS, MAX_STATES, tooManyRunningTotals } from './limits.js';
import type { Denominator } from './weights.js';

/** Where a fight stands between two links. Equal states are one object, so a Map can merge them. */
export interface State {
  readonly total: Total;
  readonly bonus: number;
  /** How many of the groups around it, from the innermost out, have paid nothing so far. */
  readonly unpaidGroups: number;
}

interface Transition {
  readonly to: State;
  readonly paid: boolean;
  readonly stops: boolean;
  readonly weight: bigint;
}

/** All that one link can do from one state. */
interface Row extends Denominator {
  readonly transitions: readonly Transition[];
}

const MAX_CACHED_TRANSITIONS = 300_000;
/** Beside the totals there may be a pass and a stop. */
const ANSWER_LIMIT = { answers: MAX_RUNNING_TOTALS + 2, refusal: tooManyRunningTotals };

/** Works out each row when it is first needed, and keeps it as far as memory allows. */
export class TransitionTable {
  readonly #states = new Map<string, State>();
  readonly #rows = new Map<object, Map<State, Row>>();
  readonly #verdicts = new Map<object, WeightedAnswers<Verdict>>();
  #size = 0;

  constructor(private readonly fight: FightArgs) {}

  state(total: Total, unpaidGroups: number): State {
    const key = `${unpaidGroups}:${bonusOf(total)}:${keyOf(fractionalPart(total))}`;
    return cached(this.#states, key, () => {
      // A long key is a long fraction, which takes as much memory again.
      spend(PRICE.totals.newState + key.length / 2);
      if (this.#states.size >= MAX_STATES) runningBudget().refuse();
      return { total, bonus: bonusOf(total), unpaidGroups };
    });
  }

  row(from: State, handler: Handler): Row {
    const rows = cached(this.#rows, handler, () => new Map<State, Row>());
    let row = rows.get(from);
    if (row) return row;
    const adjust = adjustOf(handler);
    row = adjust ? this.#adjustments(from, handler.id, adjust) : this.#awards(from, handler);
    // The row itself takes as much memory as three transitions.
    this.#size += 3 + row.transitions.length;
    if (this.#size <= MAX_CACHED_TRANSITIONS) rows.set(from, row);
    return row;
  }

  /** A link that only adds gives the same verdicts in every state, so it is asked once. */
  #awards(from: State, handler: Handler): Row {
    const { denominator, primes, weights } = cached(this.#verdicts, handler, () =>
      everyVerdict(handler, this.fight, ANSWER_LIMIT),
    );
    spend(weights.size * PRICE.totals.transition);
    const transitions = Array.from(weights, ([verdict, weight]): Transition => {
      const paid = typeof verdict === 'number';
      const to = paid ? this.state(plus(from.total, verdict), 0) : from;
      return { to, paid, stops: verdict === 'stop', weight };
    });
    return { denominator, primes, transitions };
  }

  #adjustments(from: State, id: string, adjust: Adjust): Row {
    let stops = false;
    const ask = (dice: Dice): State | 'pass' => {
      const answer = adjust(from.total, ...this.fight, dice);
      spend(PRICE.totals.adjustment);
      if (answer === 'pass') return answer;
      stops = answer.stops;
      return this.state(answer.total, 0);
    };
    const { denominator, primes, weights } = everyAnswer(id, ask, ANSWER_LIMIT);
    const transitions = Array.from(weights, ([to, weight]): Transition =>
      to === 'pass'
        ? { to: from, paid: false, stops: false, weight }
        : { to, paid: true, stops, weight },
    );
    return { denominator, primes, transitions };
  }
}
