// What a fight pays under several chains: exactly while that is cheap, and else by playing it.
import type Fraction from 'fraction.js';
import { chainWeights } from '../../../analysis/odds/odds.js';
import { asFraction, reduced } from '../../../analysis/odds/weights.js';
import { AnalysisError, Budget } from '../../../budget.js';
import { messageOf } from '../../../checks.js';
import { fightOf, type FightArgs, type Given } from '../../../data/fight.js';
import type { Dice } from '../../../dice/dice.js';
import { seededDice } from '../../../dice/seeded-dice.js';
import { PRICE } from '../../../prices.js';
import { XpBonusChain } from '../../../xp/chain.js';
import type { Difference } from '../../rows/finding.js';
import { QuickDice } from '../random.js';
import { isNoAccident } from '../sampling.js';

/** Each amount that a fight can pay, base XP included, with its weight out of `denominator`. */
interface Payouts {
  /** Rising; or, if `isSampled`, one for each play, in the order of the plays. */
  readonly outcomes: readonly (readonly [xp: number, weight: bigint])[];
  readonly denominator: bigint;
  readonly isSampled?: true;
}

export type Pay = Payouts & { readonly error?: string };

const MAX_ROLLS = 100;

export class Payer {
  /** Why it plays fights. Once one has cost too much, it tries exact odds no more. */
  refusal: string | undefined;

  constructor(
    private readonly budget: Budget,
    /** The most work that the exact odds of one fight may take. */
    public exactWork: number,
    private readonly plays: number,
  ) {}

  /** All are exact, or all are played with the same dice. */
  pays(chains: readonly XpBonusChain[], given: Given, seed = 0): Pay[] {
    const fight = fightOf(given);
    try {
      return chains.map((chain) => this.#pay(chain, fight, seed));
    } catch (error) {
      if (!(error instanceof AnalysisError) || this.budget.isSpent || this.refusal) throw error;
      this.refusal = error.message;
      return this.pays(chains, given, seed);
    }
  }

  #pay(chain: XpBonusChain, fight: FightArgs, seed: number): Pay {
    const { budget } = this;
    const { baseXp } = fight[1];
    const play = (dice: Dice): [number, bigint] => {
      budget.spend(PRICE.diffFights.play + 2 * chain.handlers.length);
      return [baseXp + chain.handle(...fight, dice), 1n];
    };
    try {
      const certain = budget.run(() => withoutDice(play));
      if (certain) return { outcomes: [certain], denominator: 1n };
      if (this.refusal) {
        const seeds = seededDice(seed);
        const next = (): [number, bigint] => play(new QuickDice(seeds.roll(2 ** 32)));
        const outcomes = budget.run(() => Array.from({ length: this.plays }, next));
        return { outcomes, denominator: BigInt(this.plays), isSampled: true };
      }
      budget.spend(PRICE.diffFights.odds);
      const { outcomes, outOf } = budget.run(() => chainWeights(chain, fight), this.exactWork);
      const { denominator } = outOf;
      return { outcomes: outcomes.map(([xp, weight]) => [baseXp + xp, weight]), denominator };
    } catch (error) {
      if (error instanceof AnalysisError) throw error;
      // Throwing is slow too.
      budget.spend(PRICE.diffFights.odds);
      return { outcomes: [], denominator: 1n, error: messageOf(error) };
    }
  }
}

/** The result of a play that rolls nothing, which is far quicker to get than its odds. */
function withoutDice<Result>(play: (dice: Dice) => Result): Result | undefined {
  let rolls = 0;
  // Throwing at the first roll would cost more than playing on.
  const roll = (): number => {
    if (++rolls > MAX_ROLLS) throw new RangeError('This rolls dice.');
    return 1;
  };
  try {
    const result = play({ roll });
    return rolls === 0 ? result : undefined;
  } catch (error) {
    if (rolls === 0) throw error;
    return undefined;
  }
}

function sumOf({ outcomes }: Pay, most = Infinity): bigint {
  return outcomes.reduce((sum, [xp, weight]) => sum + BigInt(Math.min(xp, most)) * weight, 0n);
}

/** `valueOf` of a Fraction gives NaN once its terms pass 308 digits. */
export function ratioOf(above: bigint, below: bigint): number {
  return below === 1n ? Number(above) : Number((above << 96n) / below) / 2 ** 96;
}

export function exactMeanOf(pay: Pay): Fraction {
  return asFraction(reduced(sumOf(pay), { denominator: pay.denominator, primes: pay.denominator }));
}

/** No payout counts for more than `most`. */
export function meanOf(pay: Pay, most?: number): number {
  return ratioOf(sumOf(pay, most), pay.denominator);
}

export function differenceOf(a: Pay, b: Pay): Difference | undefined {
  const sizeless = (kind: Difference['kind']): Difference => ({ kind, before: 0, amount: 0 });
  if (a.error && b.error) return undefined;
  if (a.error || b.error) return sizeless(a.error ? 'before fails' : 'after fails');
  const above = sumOf(b) * a.denominator - sumOf(a) * b.denominator;
  const amount = Math.abs(ratioOf(above, a.denominator * b.denominator));
  if (above !== 0n && (!(a.isSampled || b.isSampled) || isBeyondChance(a, b))) {
    return { kind: above > 0n ? 'gain' : 'loss', before: meanOf(a), amount };
  }
  const isSame =
    a.outcomes.length === b.outcomes.length &&
    a.outcomes.every(([xp, weight], at) => {
      const [otherXp, otherWeight] = b.outcomes[at] as readonly [number, bigint];
      return xp === otherXp && weight * b.denominator === otherWeight * a.denominator;
    });
  return isSame ? undefined : sizeless('reshaped');
}

/** One of the two may be certain, and so have a single outcome. */
function isBeyondChance(a: Pay, b: Pay): boolean {
  const xpAt = ({ outcomes }: Pay, at: number): number => outcomes[at % outcomes.length]?.[0] ?? 0;
  const gains = (a.isSampled ? a : b).outcomes.map((_, at) => xpAt(b, at) - xpAt(a, at));
  return isNoAccident(gains);
}
