import { runningBudget, spend } from '../../budget.js';
import { cached } from '../../cached.js';
import type { Character } from '../../data/character.js';
import type { FightResult } from '../../data/fight-result.js';
import type { Dice } from '../../dice/dice.js';
import { keyOf } from '../../formula/real.js';
import { PRICE } from '../../prices.js';
import type { XpBonusHandler } from '../../xp/handler.js';
import { bonusOf, plus, restOf, type Total } from '../../xp/total.js';
import { adjustOf } from '../../xp/traits.js';
import type { Verdict } from '../../xp/verdict.js';
import { everyAnswer, everyVerdict, type Weighed } from './enumerate.js';
import type { Whole } from './exact.js';
import { MAX_RUNNING_TOTALS, MAX_SPOTS, tooManyRunningTotals } from './limits.js';

/** Where a fight stands between two links. Equal spots are one object. */
export interface Spot {
  readonly total: Total;
  readonly bonus: number;
  /** How many of the groups around it, from the innermost out, have paid nothing so far. */
  readonly unpaid: number;
}

interface Move {
  readonly to: Spot;
  readonly paid: boolean;
  readonly stops: boolean;
  readonly ways: bigint;
}

/** Every move that a link can make from one spot, with its ways out of `total`. */
export interface Fork extends Whole {
  readonly moves: readonly Move[];
}

const MAX_MOVES_KEPT = 300_000;
const ROOM = { answers: MAX_RUNNING_TOTALS + 2, refusal: tooManyRunningTotals };

/** What the links of a chain do in one fight. As far as memory allows, each is worked out once. */
export class Moves<Player extends Character, Fight extends FightResult> {
  readonly #spots = new Map<string, Spot>();
  readonly #forks = new Map<object, Map<Spot, Fork>>();
  readonly #verdicts = new Map<object, Weighed<Verdict>>();
  readonly #player: Player;
  readonly #fight: Fight;
  #movesKept = 0;

  constructor(player: Player, fight: Fight) {
    this.#player = player;
    this.#fight = fight;
  }

  spot(total: Total, unpaid: number): Spot {
    const key = `${unpaid}:${bonusOf(total)}:${keyOf(restOf(total))}`;
    return cached(this.#spots, key, () => {
      // A long key is a long fraction, which takes as much memory again.
      spend(PRICE.totals.newState + key.length / 2);
      if (this.#spots.size >= MAX_SPOTS) runningBudget().refuse();
      return { total, bonus: bonusOf(total), unpaid };
    });
  }

  from(spot: Spot, handler: XpBonusHandler<Player, Fight>): Fork {
    const forks = cached(this.#forks, handler, () => new Map<Spot, Fork>());
    let fork = forks.get(spot);
    if (fork) return fork;
    fork = this.#fork(spot, handler);
    // A fork takes as much memory as three moves.
    this.#movesKept += 3 + fork.moves.length;
    if (this.#movesKept <= MAX_MOVES_KEPT) forks.set(spot, fork);
    return fork;
  }

  #fork(from: Spot, handler: XpBonusHandler<Player, Fight>): Fork {
    const [player, fight] = [this.#player, this.#fight];
    const adjust = adjustOf(handler);
    if (!adjust) {
      const { total, base, weights } = cached(this.#verdicts, handler, () =>
        everyVerdict(handler, player, fight, ROOM),
      );
      spend(weights.size * PRICE.totals.transition);
      const moves = Array.from(weights, ([verdict, ways]): Move => {
        const paid = typeof verdict === 'number';
        const to = paid ? this.spot(plus(from.total, verdict), 0) : from;
        return { to, paid, stops: verdict === 'stop', ways };
      });
      return { total, base, moves };
    }
    let stops = false;
    const { total, base, weights } = everyAnswer(
      handler.id,
      (dice: Dice) => {
        const answer = adjust(from.total, player, fight, dice);
        spend(PRICE.totals.adjustment);
        if (answer === 'pass') return answer;
        ({ stops } = answer);
        return this.spot(answer.total, 0);
      },
      ROOM,
    );
    const moves = Array.from(weights, ([to, ways]): Move =>
      to === 'pass'
        ? { to: from, paid: false, stops: false, ways }
        : { to, paid: true, stops, ways },
    );
    return { total, base, moves };
  }
}
