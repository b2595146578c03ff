// Where links only add, each does the same whatever came before it. So each is summed up alone, and
// the summaries give the mean of any order without another roll.
import { spend } from '../../budget.js';
import type { FightArgs } from '../../data/fight.js';
import { membersOf, type Members } from '../../xp/traits.js';
import type { ChainMode, Verdict } from '../../xp/verdict.js';
import type { Handler } from '../../xp/walk.js';
import { everyVerdict, type AnswerLimit } from './enumerate.js';
import { CERTAIN, times, words, type Denominator } from './weights.js';

/** What a link does in one fight once it is reached, as weights out of `denominator`. */
export type Summary = Denominator & {
  readonly pass: bigint;
  readonly stop: bigint;
  readonly award: bigint;
  /** The sum of each award times its weight. */
  readonly xp: bigint;
} & ({ readonly verdicts: ReadonlyMap<Verdict, bigint> } | ChainSummary);

export interface ChainSummary {
  readonly mode: ChainMode;
  /** Ends at the first member that never lets the chain go on. */
  readonly members: readonly Summary[];
}

/** The weight of the chain going on past this link. */
export function goesOn({ pass, award }: Summary, mode: ChainMode): bigint {
  return mode === 'stack' ? pass + award : pass;
}

export function summariseLink(handler: Handler, fight: FightArgs, limit?: AnswerLimit): Summary {
  const group = membersOf(handler);
  if (group) return summariseChain(group, fight, limit);

  const { denominator, primes, weights } = everyVerdict(handler, fight, limit);
  const [pass, stop] = [weights.get('pass') ?? 0n, weights.get('stop') ?? 0n];
  let xp = 0n;
  weights.forEach((weight, verdict) => {
    if (typeof verdict === 'number') xp += BigInt(verdict) * weight;
  });
  const award = denominator - pass - stop;
  return { denominator, primes, pass, stop, award, xp, verdicts: weights };
}

/** A chain seen as one link. As in play, a handler that cannot be reached is not asked. */
export function summariseChain(
  { handlers, mode }: Members,
  fight: FightArgs,
  limit?: AnswerLimit,
): Summary & ChainSummary {
  const members: Summary[] = [];
  let length = 0;
  for (const handler of handlers) {
    const member = summariseLink(handler, fight, limit);
    members.push(member);
    // `combine` multiplies each link's terms by those of all the others.
    length += words(member.denominator);
    spend(length * (1 + words(member.denominator)));
    if (goesOn(member, mode) === 0n) break;
  }
  return combine(members, mode);
}

/** From the last link back: e₁ + p₁(e₂ + p₂(…)), and likewise the chance that nobody pays. */
export function combine(members: readonly Summary[], mode: ChainMode): Summary & ChainSummary {
  let [outOf, xp, pass] = [CERTAIN, 0n, 1n];
  for (const member of members.toReversed()) {
    xp = member.xp * outOf.denominator + goesOn(member, mode) * xp;
    pass = member.stop * outOf.denominator + member.pass * pass;
    outOf = times(outOf, member);
  }
  const { denominator, primes } = outOf;
  return { denominator, primes, pass, stop: 0n, award: denominator - pass, xp, mode, members };
}
