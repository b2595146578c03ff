import { AnalysisError, runningBudget, spend } from '../../budget.js';
import { cached } from '../../cached.js';
import type { Dice } from '../../dice/dice.js';
import { PRICE } from '../../prices.js';
import { handlerFailed, isAward, notAVerdict, type Verdict } from '../../xp/verdict.js';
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

const TOO_SLOW = 'has too many outcomes to work out. Give it fewer or smaller dice';
const TOO_HARD = `has a formula that takes too much work. Give it ${SIMPLER}`;

/** Every verdict that a handler can give in this fight. */
export function everyVerdict<Player, Fight>(
  handler: { readonly id: string; decide(player: Player, fight: Fight, dice: Dice): Verdict },
  player: Player,
  fight: Fight,
  room?: Room,
): Weighed<Verdict> {
  const { id } = handler;
  const weighed = everyAnswer(id, (dice) => handler.decide(player, fight, dice), room);
  for (const verdict of weighed.weights.keys()) {
    if (verdict !== 'pass' && verdict !== 'stop' && !isAward(verdict)) {
      throw notAVerdict(id, verdict);
    }
  }
  return weighed;
}

/** Every answer that `ask`, a question to the handler `id`, can give. */
export function everyAnswer<Answer>(
  id: string,
  ask: (dice: Dice) => Answer,
  room?: Room,
): Weighed<Answer> {
  const budget = runningBudget();
  const before = budget.spent;
  try {
    return countAnswers(id, ask, room);
  } catch (error) {
    if (!budget.isSpent) throw error;
    // The budget's own refusal speaks of the whole chain. It fits unless this link used most of it.
    if (before > budget.spent / 2) budget.refuse();
    throw refusalOf(id, budget.wentOnFormulas ? TOO_HARD : TOO_SLOW);
  }
}

function countAnswers<Answer>(
  id: string,
  ask: (dice: Dice) => Answer,
  room?: Room,
): Weighed<Answer> {
  const dice = new Odometer(id);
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
      counts = cached(byOdds, oneIn, () => new Map<Answer, bigint>());
      cost = PRICE.rolls.sequence + words(oneIn);
    }
    const { size } = counts;
    addWeight(counts, answer, dice.ways);
    if (room && counts.size > room.answers) throw room.refusal(id);
    spend(cost + dice.length * PRICE.rolls.roll + (counts.size - size) * PRICE.rolls.newAnswer);
  } while (dice.advance());

  if (byOdds.size > 1) [oneIn, counts] = overOneTotal(byOdds);
  // Small weights here keep the whole chain's numbers short: the casino needs sixths, not 36ths.
  let common = oneIn;
  for (const count of counts.values()) {
    common /= share(count, { total: common, base: dice.base }).total;
    if (common === 1n) break;
  }
  if (common > 1n) for (const [answer, count] of counts) counts.set(answer, count / common);
  return { total: oneIn / common, base: dice.base, weights: counts };
}

function overOneTotal<Answer>(
  byOdds: ReadonlyMap<bigint, ReadonlyMap<Answer, bigint>>,
): [bigint, Map<Answer, bigint>] {
  const total = [...byOdds.keys()].reduce(lcm);
  const weights = new Map<Answer, bigint>();
  for (const [oneIn, counts] of byOdds) {
    spend(counts.size * (1 + words(total)));
    const scale = total / oneIn;
    for (const [answer, count] of counts) addWeight(weights, answer, count * scale);
  }
  return [total, weights];
}
