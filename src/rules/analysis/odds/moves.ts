import type { Character } from '../../data/character.js';
import type { FightResult } from '../../data/fight-result.js';
import type { Dice } from '../../dice/dice.js';
import { keyOf } from '../../formula/real.js';
import { adjustOf } from '../../xp/traits.js';
import type { XpBonusHandler } from '../../xp/handler.js';
import { bonusOf, plus, restOf, type Total } from '../../xp/total.js';
import type { Verdict } from '../../xp/verdict.js';
import { remembered } from '../remembered.js';
import type { Enumerator, Weighed } from './enumerate.js';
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

// In units of work.
const COST_OF_ADJUSTING = 4;
const COST_OF_A_MOVE = 3;
const COST_OF_A_SPOT = 15;

const MAX_MOVES_KEPT = 300_000;
const ROOM = { answers: MAX_RUNNING_TOTALS + 2, refusal: tooManyRunningTotals };

/** What the links of a chain do in one fight. As far as memory allows, each is worked out once. */
export class Moves<Player extends Character, Fight extends FightResult> {
  readonly #spots = new Map<string, Spot>();
  readonly #forks = new Map<object, Map<Spot, Fork>>();
  readonly #verdicts = new Map<object, Weighed<Verdict>>();
  readonly #player: Player;
  readonly #fight: Fight;
  readonly #enumerator: Enumerator;
  #movesKept = 0;

  constructor(player: Player, fight: Fight, enumerator: Enumerator) {
    [this.#player, this.#fight, this.#enumerator] = [player, fight, enumerator];
  }

  spot(total: Total, unpaid: number): Spot {
    const key = `${unpaid}:${bonusOf(total)}:${keyOf(restOf(total))}`;
    return remembered(this.#spots, key, () => {
      // A long key is a long fraction, which takes as much memory again.
      this.#spend(COST_OF_A_SPOT + key.length / 2);
      if (this.#spots.size >= MAX_SPOTS) this.#enumerator.budget.refuse();
      return { total, bonus: bonusOf(total), unpaid };
    });
  }

  from(spot: Spot, handler: XpBonusHandler<Player, Fight>): Fork {
    const forks = remembered(this.#forks, handler, () => new Map<Spot, Fork>());
    let fork = forks.get(spot);
    if (fork) return fork;
    fork = this.#fork(spot, handler);
    // A fork takes as much memory as three moves.
    this.#movesKept += 3 + fork.moves.length;
    if (this.#movesKept <= MAX_MOVES_KEPT) forks.set(spot, fork);
    return fork;
  }

  #spend(units: number): void {
    this.#enumerator.budget.spend(units);
  }

  #fork(from: Spot, handler: XpBonusHandler<Player, Fight>): Fork {
    const [player, fight] = [this.#player, this.#fight];
    const adjust = adjustOf(handler);
    if (!adjust) {
      const { total, base, weights } = remembered(this.#verdicts, handler, () =>
        this.#enumerator.verdicts(handler, player, fight, ROOM),
      );
      this.#spend(weights.size * COST_OF_A_MOVE);
      const moves = Array.from(weights, ([verdict, ways]): Move => {
        const paid = typeof verdict === 'number';
        const to = paid ? this.spot(plus(from.total, verdict), 0) : from;
        return { to, paid, stops: verdict === 'stop', ways };
      });
      return { total, base, moves };
    }
    let stops = false;
    const { total, base, weights } = this.#enumerator.answers(
      handler.id,
      (dice: Dice) => {
        const answer = adjust(from.total, player, fight, dice);
        this.#spend(COST_OF_ADJUSTING);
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
