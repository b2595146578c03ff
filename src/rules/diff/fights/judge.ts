import type Fraction from 'fraction.js';
import { chainWeights } from '../../analysis/odds/odds.js';
import { asFraction, reduced } from '../../analysis/odds/weights.js';
import { AnalysisError, type Budget } from '../../budget.js';
import { messageOf } from '../../checks.js';
import { fightOf, type FightArgs, type Given } from '../../data/fight.js';
import { PRICE } from '../../prices.js';
import type { XpBonusChain } from '../../xp/chain.js';
import { allHandlers } from '../../xp/traits.js';

/** Each amount that a fight can pay, rising, with its weight out of `denominator`. */
interface Payouts {
  readonly outcomes: readonly (readonly [xp: number, weight: bigint])[];
  readonly denominator: bigint;
}

/** All that a fight pays, base XP included: a sure amount, the odds of several, or an error. */
export type Pay = number | Payouts | { readonly error: string };

/** A fight that the two files treat differently. */
export interface Finding {
  readonly given: Given;
  readonly kind: 'winner' | 'loser' | 'reshaped' | 'before fails' | 'after fails';
  readonly before: Pay;
  readonly after: Pay;
  /** The two means, near enough to rank findings by. */
  readonly means: readonly [number, number];
}

/** Compares fights under two chains, exactly, and each only once. */
export class Judge {
  tried = 0;
  /** Why some fight could not be compared. */
  refusal: string | undefined;
  readonly findings: Finding[] = [];
  readonly #verdicts = new Map<string, Finding | undefined>();
  readonly #cost: number;

  constructor(
    private readonly chains: readonly [XpBonusChain, XpBonusChain],
    private readonly budget: Budget,
  ) {
    this.#cost = PRICE.diffFights.comparison + 2 * chains.flatMap(allHandlers).length;
  }

  compare(given: Given): Finding | undefined {
    const key = JSON.stringify(given, Object.keys(given).sort());
    if (this.#verdicts.has(key)) return this.#verdicts.get(key);
    let finding: Finding | undefined;
    try {
      const [[before, after], fight] = [this.chains, fightOf(given)];
      this.budget.spend(this.#cost);
      finding = findingOf(given, this.#pay(before, fight), this.#pay(after, fight));
      this.tried += 1;
    } catch (error) {
      if (!(error instanceof AnalysisError)) throw error;
      this.refusal ??= error.message;
    }
    this.#verdicts.set(key, finding);
    if (finding) this.findings.push(finding);
    return finding;
  }

  #pay(chain: XpBonusChain, [player, fight]: FightArgs): Pay {
    try {
      const certain = this.budget.run(() => withoutDice(chain, [player, fight]));
      if (certain !== undefined) return fight.baseXp + certain;
      const { outcomes, outOf } = this.budget.run(() => chainWeights(chain, [player, fight]));
      const { denominator } = outOf;
      if (outcomes.length === 1) return fight.baseXp + (outcomes[0]?.[0] as number);
      this.budget.spend(PRICE.diffFights.odds);
      return {
        denominator,
        outcomes: outcomes.map(([bonus, weight]) => [fight.baseXp + bonus, weight]),
      };
    } catch (error) {
      // Throwing is slow too.
      if (!this.budget.isSpent) this.budget.spend(PRICE.diffFights.odds);
      if (error instanceof AnalysisError) throw error;
      return { error: messageOf(error) };
    }
  }
}

export function errorOf(pay: Pay): string | undefined {
  return typeof pay === 'object' && 'error' in pay ? pay.error : undefined;
}

function payoutsOf(pay: Pay): Payouts {
  return typeof pay === 'number' ? { outcomes: [[pay, 1n]], denominator: 1n } : (pay as Payouts);
}

function sumOf({ outcomes }: Payouts): bigint {
  return outcomes.reduce((sum, [xp, weight]) => sum + BigInt(xp) * weight, 0n);
}

export function meanOf(pay: Pay): Fraction {
  const all = payoutsOf(pay);
  return asFraction(reduced(sumOf(all), { denominator: all.denominator, primes: all.denominator }));
}

function findingOf(given: Given, before: Pay, after: Pay): Finding | undefined {
  if (before === after) return undefined;
  const [failed, fails] = [errorOf(before) !== undefined, errorOf(after) !== undefined];
  if (failed && fails) return undefined;
  const found = (kind: Finding['kind'], means: Finding['means']): Finding => ({
    given,
    kind,
    before,
    after,
    means,
  });
  if (failed || fails) return found(failed ? 'before fails' : 'after fails', [0, 0]);
  if (typeof before === 'number' && typeof after === 'number') {
    return found(after > before ? 'winner' : 'loser', [before, after]);
  }

  const [a, b] = [payoutsOf(before), payoutsOf(after)];
  const [sumA, sumB] = [sumOf(a), sumOf(b)];
  const means = [
    Number((sumA << 32n) / a.denominator) / 2 ** 32,
    Number((sumB << 32n) / b.denominator) / 2 ** 32,
  ] as const;
  const gain = sumB * a.denominator - sumA * b.denominator;
  if (gain !== 0n) return found(gain > 0n ? 'winner' : 'loser', means);
  const isSame =
    a.outcomes.length === b.outcomes.length &&
    a.outcomes.every(([xp, weight], at) => {
      const [otherXp, otherWeight] = b.outcomes[at] as readonly [number, bigint];
      return xp === otherXp && weight * b.denominator === otherWeight * a.denominator;
    });
  return isSame ? undefined : found('reshaped', means);
}

const MAX_ROLLS = 100;

/** The bonus, if the chain rolls nothing in this fight. That is far quicker than its odds. */
function withoutDice(chain: XpBonusChain, fight: FightArgs): number | undefined {
  let rolls = 0;
  // Throwing at the first roll would cost more than playing on.
  const roll = (): number => {
    if (++rolls > MAX_ROLLS) throw new RangeError('This rolls dice.');
    return 1;
  };
  try {
    const bonus = chain.handle(...fight, { roll });
    return rolls === 0 ? bonus : undefined;
  } catch (error) {
    if (rolls === 0) throw error;
    return undefined;
  }
}
