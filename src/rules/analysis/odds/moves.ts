import type { Character } from '../../data/character.js';
import type { FightResult } from '../../data/fight-result.js';
import type { Dice } from '../../dice/dice.js';
import { adjustOf } from '../../xp/declared.js';
import type { XpBonusHandler } from '../../xp/handler.js';
import { bonusOf, plus, type Total } from '../../xp/total.js';
import type { Verdict } from '../../xp/verdict.js';
import { remembered } from '../remembered.js';
import { enumerate, enumerateVerdicts, type Weighed } from './enumerate.js';
import type { Budget } from '../budget.js';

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
export interface Fork {
  readonly total: bigint;
  readonly moves: readonly Move[];
}

// In the units of a budget, which are multiplications.
const COST_OF_ASKING = 12;
const COST_OF_A_MOVE = 3;

/** What the links of a chain do in one fight. Each is worked out once for each spot. */
export class Moves<Player extends Character, Fight extends FightResult> {
  readonly #spots = new Map<string, Spot>();
  readonly #forks = new Map<object, Map<Spot, Fork>>();
  readonly #verdicts = new Map<object, Weighed<Verdict>>();
  readonly #player: Player;
  readonly #fight: Fight;
  readonly #budget: Budget;

  constructor(player: Player, fight: Fight, budget: Budget) {
    [this.#player, this.#fight, this.#budget] = [player, fight, budget];
  }

  spot(total: Total, unpaid: number): Spot {
    const exact = typeof total === 'number' ? total : `${hex(total.exact.n)}/${hex(total.exact.d)}`;
    const key = `${unpaid}:${exact}`;
    // Fraction's Euclid takes as long as the square of its terms' length.
    this.#budget.spend(key.length ** 2 / 1000);
    return remembered(this.#spots, key, () => ({ total, bonus: bonusOf(total), unpaid }));
  }

  from(spot: Spot, handler: XpBonusHandler<Player, Fight>): Fork {
    const forks = remembered(this.#forks, handler, () => new Map<Spot, Fork>());
    return forks.get(spot) ?? remembered(forks, spot, () => this.#fork(spot, handler));
  }

  #fork(from: Spot, handler: XpBonusHandler<Player, Fight>): Fork {
    const [player, fight] = [this.#player, this.#fight];
    const adjust = adjustOf(handler);
    if (!adjust) {
      const { total, weights } = remembered(this.#verdicts, handler, () =>
        enumerateVerdicts(handler, player, fight),
      );
      this.#budget.spend(weights.size * COST_OF_A_MOVE);
      const moves = Array.from(weights, ([verdict, ways]): Move => {
        const paid = typeof verdict === 'number';
        const to = paid ? this.spot(plus(from.total, verdict), 0) : from;
        return { to, paid, stops: verdict === 'stop', ways };
      });
      return { total, moves };
    }
    let stops = false;
    const { total, weights } = enumerate(handler.id, (dice: Dice) => {
      const answer = adjust(from.total, player, fight, dice);
      this.#budget.spend(COST_OF_ASKING);
      if (answer === 'pass') return answer;
      ({ stops } = answer);
      return this.spot(answer.total, 0);
    });
    const moves = Array.from(weights, ([to, ways]): Move =>
      to === 'pass'
        ? { to: from, paid: false, stops: false, ways }
        : { to, paid: true, stops, ways },
    );
    return { total, moves };
  }
}

function hex(value: bigint): string {
  return value.toString(16);
}
