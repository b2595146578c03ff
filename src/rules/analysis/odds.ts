import type Fraction from 'fraction.js';
import type { Character } from '../data/character.js';
import type { FightResult } from '../data/fight-result.js';
import type { XpBonusChain } from '../xp/chain.js';
import { membersOf, type Members } from '../xp/conduct.js';
import { distribution } from './distribution.js';
import { CERTAIN, share, times, toFraction, type Share } from './exact.js';
import { combine, goesOn, profileChain, type Profile } from './profile.js';

/** How one link fares. Every chance is out of all fights, not only those that reach it. */
export interface LinkOdds {
  readonly id: string;
  readonly reached: Fraction;
  readonly awarded: Fraction;
  readonly stopped: Fraction;
  /** Its share of the chain's expected XP. */
  readonly expectedXp: Fraction;
  /** A group's members. */
  readonly links?: readonly LinkOdds[];
}

/** All that a chain can pay for one fight. */
export interface Odds {
  readonly expectedXp: Fraction;
  /** Rising by `xp`. The probabilities add up to 1. */
  readonly outcomes: readonly { readonly xp: number; readonly probability: Fraction }[];
  readonly links: readonly LinkOdds[];
}

/**
 * The exact odds of a chain for one fight, found by asking each handler, yours too, about every way
 * its dice can fall. Nothing is sampled, and no dice of yours are rolled.
 * @throws AnalysisError beyond 10,000 distinct totals, or 1,000,000 roll sequences in one handler.
 */
export function odds<Player extends Character, Fight extends FightResult>(
  chain: XpBonusChain<Player, Fight>,
  player: NoInfer<Player>,
  fightResult: NoInfer<Fight>,
): Odds {
  const profile = profileChain(chain, player, fightResult);
  return {
    expectedXp: toFraction(share(profile.xp, profile)),
    outcomes: distribution(profile).map(([xp, weight]) => ({
      xp,
      probability: toFraction(share(weight, profile)),
    })),
    links: linkOdds(chain, profile.members, share(1n, CERTAIN)),
  };
}

function linkOdds(
  { handlers, mode }: Members,
  profiles: readonly Profile[],
  reach: Share,
): LinkOdds[] {
  return handlers.map((handler, index) => {
    // Only a link that is never reached has no profile, so any will do for it.
    const profile = profiles[index] ?? combine([], mode);
    const reached = reach;
    const whole = times(reached, profile);
    const overall = (weight: bigint): Share => share(reached.weight * weight, whole);
    reach = overall(goesOn(profile, mode));

    const link = {
      id: handler.id,
      reached: toFraction(reached),
      awarded: toFraction(overall(profile.award)),
      stopped: toFraction(overall(profile.stop)),
      expectedXp: toFraction(overall(profile.xp)),
    };
    const group = membersOf(handler);
    if (!group || !('members' in profile)) return link;
    return { ...link, links: linkOdds(group, profile.members, reached) };
  });
}
