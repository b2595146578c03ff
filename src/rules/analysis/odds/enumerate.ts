// Asks a handler once for every way that its dice can fall, and counts the ways to each answer.
import { AnalysisError, runningBudget, spend } from '../../budget.js';
import { cached } from '../../cached.js';
import type { FightArgs } from '../../data/fight.js';
import type { Dice } from '../../dice/dice.js';
import { PRICE } from '../../prices.js';
import { handlerFailed, isAward, notAVerdict, type Verdict } from '../../xp/verdict.js';
import type { Handler } from '../../xp/walk.js';
import { BacktrackingDice } from './backtracking-dice.js';
import { refusalOf, SIMPLER } from './limits.js';
import { addWeight, lcm, reduced, words, type Denominator } from './weights.js';

/** Answers with their weights out of `denominator`. */
export interface WeightedAnswers<Answer> extends Denominator {
  readonly weights: ReadonlyMap<Answer, bigint>;
}

/** How many different answers are of any use, and the refusal for more. */
export interface AnswerLimit {
  readonly answers: number;
  readonly refusal: (id: string) => AnalysisError;
}

const TOO_SLOW = 'has too many outcomes to work out. Give it fewer or smaller dice';
const TOO_HARD = `has a formula that takes too much work. Give it ${SIMPLER}`;

/** Every verdict that a handler can give in this fight. */
export function everyVerdict(
  handler: Handler,
  [player, fight]: FightArgs,
  limit?: AnswerLimit,
): WeightedAnswers<Verdict> {
  const { id } = handler;
  const answers = everyAnswer(id, (dice) => handler.decide(player, fight, dice), limit);
  for (const verdict of answers.weights.keys()) {
    if (verdict !== 'pass' && verdict !== 'stop' && !isAward(verdict)) {
      throw notAVerdict(id, verdict);
    }
  }
  return answers;
}

/** Every answer that `ask`, a question to the handler `id`, can give. */
export function everyAnswer<Answer>(
  id: string,
  ask: (dice: Dice) => Answer,
  limit?: AnswerLimit,
): WeightedAnswers<Answer> {
  const budget = runningBudget();
  const before = budget.spent;
  try {
    return countAnswers(id, ask, limit);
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
  limit?: AnswerLimit,
): WeightedAnswers<Answer> {
  const dice = new BacktrackingDice(id);
  const byDenominator = new Map<bigint, Map<Answer, bigint>>();
  let [denominator, counts, cost] = [0n, new Map<Answer, bigint>(), 0];
  do {
    let answer: Answer;
    try {
      answer = ask(dice);
    } catch (error) {
      throw dice.refusal ?? (error instanceof AnalysisError ? error : handlerFailed(id, error));
    }
    if (dice.refusal) throw dice.refusal;
    if (dice.denominator !== denominator) {
      ({ denominator } = dice);
      counts = cached(byDenominator, denominator, () => new Map<Answer, bigint>());
      cost = PRICE.rolls.sequence + words(denominator);
    }
    const { size } = counts;
    addWeight(counts, answer, dice.ways);
    if (limit && counts.size > limit.answers) throw limit.refusal(id);
    spend(cost + dice.length * PRICE.rolls.roll + (counts.size - size) * PRICE.rolls.newAnswer);
  } while (dice.advance());

  if (byDenominator.size > 1) [denominator, counts] = overOneDenominator(byDenominator);
  // Small weights here keep the whole chain's numbers short: the casino needs sixths, not 36ths.
  let common = denominator;
  for (const count of counts.values()) {
    common /= reduced(count, { denominator: common, primes: dice.primes }).denominator;
    if (common === 1n) break;
  }
  if (common > 1n) for (const [answer, count] of counts) counts.set(answer, count / common);
  return { denominator: denominator / common, primes: dice.primes, weights: counts };
}

function overOneDenominator<Answer>(
  byDenominator: ReadonlyMap<bigint, ReadonlyMap<Answer, bigint>>,
): [bigint, Map<Answer, bigint>] {
  const denominator = [...byDenominator.keys()].reduce(lcm);
  const weights = new Map<Answer, bigint>();
  for (const [own, counts] of byDenominator) {
    spend(counts.size * (1 + words(denominator)));
    const scale = denominator / own;
    for (const [answer, count] of counts) addWeight(weights, answer, count * scale);
  }
  return [denominator, weights];
}
