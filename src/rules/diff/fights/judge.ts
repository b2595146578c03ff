import type Fraction from 'fraction.js';
import { AnalysisError } from '../../analysis/error.js';
import { share, asFraction } from '../../analysis/odds/exact.js';
import { odds } from '../../analysis/odds/odds.js';
import { messageOf } from '../../checks.js';
import { fightOf } from '../../data/fight-of.js';
import type { XpBonusChain } from '../../xp/chain.js';
import type { Given } from '../result.js';
import { LuckyDice } from './chance.js';
import { keyOfFight } from './given.js';

/** All that a fight can pay under one file, base XP included, as weights out of `total`. */
interface Payouts {
  readonly outcomes: readonly (readonly [xp: number, weight: bigint])[];
  readonly total: bigint;
}

/** A sure amount, the odds of several, or the error that the fight ends in. */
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
  /** The work done, in steps of a formula. */
  steps = 0;
  /** Why some fight could not be compared. */
  refusal: string | undefined;
  readonly findings: Finding[] = [];
  readonly #verdicts = new Map<string, Finding | undefined>();

  constructor(
    private readonly before: XpBonusChain,
    private readonly after: XpBonusChain,
  ) {}

  compare(given: Given): Finding | undefined {
    const key = keyOfFight(given);
    this.steps += 20;
    if (this.#verdicts.has(key)) return this.#verdicts.get(key);
    let finding: Finding | undefined;
    try {
      const fight = fightOf(given);
      finding = findingOf(given, this.#pay(this.before, fight), this.#pay(this.after, fight));
      this.tried += 1;
    } catch (error) {
      if (!(error instanceof AnalysisError)) throw error;
      this.refusal ??= error.message;
      this.steps += 10_000_000;
    }
    this.#verdicts.set(key, finding);
    if (finding) this.findings.push(finding);
    return finding;
  }

  #pay(chain: XpBonusChain, [player, fight]: ReturnType<typeof fightOf>): Pay {
    this.steps += 4 * chain.handlers.length;
    try {
      const dice = new LuckyDice(0);
      const bonus = chain.handle(player, fight, dice);
      if (!dice.hasRolled) return fight.baseXp + bonus;
      const all = odds(chain, player, fight).outcomes;
      this.steps += 500;
      const total = all.reduce(
        (a, o) => (a % o.probability.d === 0n ? a : a * o.probability.d),
        1n,
      );
      return {
        total,
        outcomes: all.map(({ xp, probability: p }) => [fight.baseXp + xp, (p.n * total) / p.d]),
      };
    } catch (error) {
      if (error instanceof AnalysisError) throw error;
      return { error: messageOf(error) };
    }
  }
}

export function errorOf(pay: Pay): string | undefined {
  return typeof pay === 'object' && 'error' in pay ? pay.error : undefined;
}

function payoutsOf(pay: Pay): Payouts {
  return typeof pay === 'number' ? { outcomes: [[pay, 1n]], total: 1n } : (pay as Payouts);
}

function sumOf({ outcomes }: Payouts): bigint {
  return outcomes.reduce((sum, [xp, weight]) => sum + BigInt(xp) * weight, 0n);
}

export function meanOf(pay: Pay): Fraction {
  const payouts = payoutsOf(pay);
  return asFraction(share(sumOf(payouts), { total: payouts.total, base: payouts.total }));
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
    Number((sumA << 32n) / a.total) / 2 ** 32,
    Number((sumB << 32n) / b.total) / 2 ** 32,
  ] as const;
  const gain = sumB * a.total - sumA * b.total;
  if (gain !== 0n) return found(gain > 0n ? 'winner' : 'loser', means);
  const isSame =
    a.outcomes.length === b.outcomes.length &&
    a.outcomes.every(([xp, weight], at) => {
      const [otherXp, otherWeight] = b.outcomes[at] as readonly [number, bigint];
      return xp === otherXp && weight * b.total === otherWeight * a.total;
    });
  return isSame ? undefined : found('reshaped', means);
}
