import { spend } from '../../budget.js';
import type { Character } from '../../data/character.js';
import type { FightResult } from '../../data/fight-result.js';
import type { XpBonusHandler } from '../../xp/handler.js';
import { membersOf, type Members } from '../../xp/traits.js';
import type { ChainMode, Verdict } from '../../xp/verdict.js';
import { everyVerdict, type Room } from './enumerate.js';
import { CERTAIN, times, words, type Whole } from './exact.js';

/** What a link does in one fight once it is reached, as weights out of `total`. */
export type Profile = Whole & {
  readonly pass: bigint;
  readonly stop: bigint;
  readonly award: bigint;
  /** The sum of each award times its weight. */
  readonly xp: bigint;
} & ({ readonly verdicts: ReadonlyMap<Verdict, bigint> } | Parts);

export interface Parts {
  readonly mode: ChainMode;
  /** Ends at the first member that never lets the chain go on. */
  readonly members: readonly Profile[];
}

/** The weight of the chain going on past this link. */
export function goesOn({ pass, award }: Profile, mode: ChainMode): bigint {
  return mode === 'stack' ? pass + award : pass;
}

export function profileLink<Player extends Character, Fight extends FightResult>(
  handler: XpBonusHandler<Player, Fight>,
  player: Player,
  fight: Fight,
  room?: Room,
): Profile {
  const group = membersOf(handler);
  if (group) return profileChain(group, player, fight, room);

  const { total, base, weights } = everyVerdict(handler, player, fight, room);
  const [pass, stop] = [weights.get('pass') ?? 0n, weights.get('stop') ?? 0n];
  let xp = 0n;
  weights.forEach((weight, verdict) => {
    if (typeof verdict === 'number') xp += BigInt(verdict) * weight;
  });
  return { total, base, pass, stop, award: total - pass - stop, xp, verdicts: weights };
}

/** A chain seen as one link. As in play, a handler that cannot be reached is not asked. */
export function profileChain<Player extends Character, Fight extends FightResult>(
  { handlers, mode }: Members<Player, Fight>,
  player: Player,
  fight: Fight,
  room?: Room,
): Profile & Parts {
  const members: Profile[] = [];
  let length = 0;
  for (const handler of handlers) {
    const member = profileLink(handler, player, fight, room);
    members.push(member);
    // `combine` multiplies each link's terms by those of all the others.
    length += words(member.total);
    spend(length * (1 + words(member.total)));
    if (goesOn(member, mode) === 0n) break;
  }
  return combine(members, mode);
}

/** From the last link back: e₁ + p₁(e₂ + p₂(…)), and likewise the chance that nobody pays. */
export function combine(members: readonly Profile[], mode: ChainMode): Profile & Parts {
  let [whole, xp, pass] = [CERTAIN, 0n, 1n];
  for (const member of members.toReversed()) {
    xp = member.xp * whole.total + goesOn(member, mode) * xp;
    pass = member.stop * whole.total + member.pass * pass;
    whole = times(whole, member);
  }
  const { total, base } = whole;
  return { total, base, pass, stop: 0n, award: total - pass, xp, mode, members };
}
