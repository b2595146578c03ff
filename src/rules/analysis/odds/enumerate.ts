import type { Dice } from '../../dice/dice.js';
import { handlerFailed, isAward, notAVerdict, type Verdict } from '../../xp/verdict.js';
import type { Budget } from '../budget.js';
import { AnalysisError } from '../error.js';
import { remembered } from '../remembered.js';
import { addWeight, lcm, share, words, type Whole } from './exact.js';
import { refusalOf, SIMPLER } from './limits.js';
import { Odometer } from './odometer.js';

/** Answers with their weights out of `total`. */
export interface Weighed<Answer> extends Whole {
  readonly weights: ReadonlyMap<Answer, bigint>;
}

/** How many different answers are of any use, and the refusal for more. */
export interface Room {
  readonly answers: number;
  readonly refusal: (id: string) => AnalysisError;
}

// In units of work.
const COST_OF_ASKING = 5;
const COST_OF_A_ROLL = 0.25;
const COST_OF_AN_ANSWER = 15;

const TOO_SLOW = 'has too many outcomes to work out. Give it fewer or smaller dice';
const TOO_HARD = `has a formula that takes too much work. Give it ${SIMPLER}`;

/** Asks handlers about every way that their dice can fall, within one budget. */
export class Enumerator {
  readonly budget: Budget;

  constructor(budget: Budget) {
    this.budget = budget;
  }

  /** Every verdict that a handler can give in this fight. */
  verdicts<Player, Fight>(
    handler: { readonly id: string; decide(player: Player, fight: Fight, dice: Dice): Verdict },
    player: Player,
    fight: Fight,
    room?: Room,
  ): Weighed<Verdict> {
    const { id } = handler;
    const weighed = this.answers(id, (dice) => handler.decide(player, fight, dice), room);
    for (const verdict of weighed.weights.keys()) {
      if (verdict !== 'pass' && verdict !== 'stop' && !isAward(verdict)) {
        throw notAVerdict(id, verdict);
      }
    }
    return weighed;
  }

  /** Every answer that `ask`, a question to the handler `id`, can give. */
  answers<Answer>(id: string, ask: (dice: Dice) => Answer, room?: Room): Weighed<Answer> {
    const { budget } = this;
    const before = budget.spent;
    try {
      return budget.cover(() => this.#count(id, ask, room));
    } catch (error) {
      // The budget's own refusal speaks of the whole chain, but here one link has used most of it.
      if (!budget.isSpent || before > budget.spent / 2) throw error;
      throw refusalOf(id, budget.wentOnFormulas ? TOO_HARD : TOO_SLOW);
    }
  }

  #count<Answer>(id: string, ask: (dice: Dice) => Answer, room?: Room): Weighed<Answer> {
    const dice = new Odometer(id, this.budget);
    const byOdds = new Map<bigint, Map<Answer, bigint>>();
    let [oneIn, counts, cost] = [0n, new Map<Answer, bigint>(), 0];
    do {
      let answer: Answer;
      try {
        answer = ask(dice);
      } catch (error) {
        throw dice.refusal ?? (error instanceof AnalysisError ? error : handlerFailed(id, error));
      }
      if (dice.refusal) throw dice.refusal;
      if (dice.oneIn !== oneIn) {
        ({ oneIn } = dice);
        counts = remembered(byOdds, oneIn, () => new Map<Answer, bigint>());
        cost = COST_OF_ASKING + words(oneIn);
      }
      const { size } = counts;
      addWeight(counts, answer, dice.ways);
      if (room && counts.size > room.answers) throw room.refusal(id);
      this.budget.spend(
        cost + dice.length * COST_OF_A_ROLL + (counts.size - size) * COST_OF_AN_ANSWER,
      );
    } while (dice.advance());

    if (byOdds.size > 1) [oneIn, counts] = this.#overOneTotal(byOdds);
    // Small weights here keep the whole chain's numbers short: the casino needs sixths, not 36ths.
    let common = oneIn;
    for (const count of counts.values()) {
      common /= share(count, { total: common, base: dice.base }).total;
      if (common === 1n) break;
    }
    if (common > 1n) for (const [answer, count] of counts) counts.set(answer, count / common);
    return { total: oneIn / common, base: dice.base, weights: counts };
  }

  #overOneTotal<Answer>(
    byOdds: ReadonlyMap<bigint, ReadonlyMap<Answer, bigint>>,
  ): [bigint, Map<Answer, bigint>] {
    const total = [...byOdds.keys()].reduce(lcm);
    const weights = new Map<Answer, bigint>();
    for (const [oneIn, counts] of byOdds) {
      this.budget.spend(counts.size * (1 + words(total)));
      const scale = total / oneIn;
      for (const [answer, count] of counts) addWeight(weights, answer, count * scale);
    }
    return [total, weights];
  }
}
