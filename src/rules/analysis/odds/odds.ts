import type Fraction from 'fraction.js';
import type { Character } from '../../data/character.js';
import type { FightResult } from '../../data/fight-result.js';
import type { WithFacts } from '../../data/fight.js';
import type { XpBonusChain } from '../../xp/chain.js';
import { adjusts, membersOf, type Members } from '../../xp/traits.js';
import { checkCall } from '../arguments.js';
import { byBonus, distribution } from './distribution.js';
import { asFraction, CERTAIN, share, times, type Share, type Whole } from './exact.js';
import { Carrier, type Passage } from './flow.js';
import { MAX_TOTALS, oddsBudget, tooManyTotals } from './limits.js';
import { combine, goesOn, profileChain, type Profile } from './profile.js';

/** How one link fares. Every chance is out of all fights, not only those that reach it. */
export interface LinkOdds {
  readonly id: string;
  readonly reached: Fraction;
  readonly awarded: Fraction;
  /** An `adjust` with `stop` counts here as well as in `awarded`. */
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

// Beside the awards there may be a pass and a stop.
const ROOM = { answers: MAX_TOTALS + 2, refusal: tooManyTotals };

/**
 * The exact odds of a chain for one fight, found by asking each handler, yours too, about every way
 * its dice can fall. Nothing is sampled, and no dice of yours are rolled.
 * @throws AnalysisError beyond 10,000 distinct totals, 1,000,000 roll sequences in a handler of your
 * own, or a few seconds' work.
 */
export function odds<Player extends Character, Fight extends FightResult>(
  chain: XpBonusChain<Player, Fight>,
  player: WithFacts<NoInfer<Player>>,
  fightResult: WithFacts<NoInfer<Fight>>,
): Odds {
  checkCall('odds', chain, player, fightResult);
  const { outcomes, whole, links } = oddsBudget().run(() =>
    workOut<Player, Fight>(chain, player, fightResult),
  );
  const sum = whole.xp ?? outcomes.reduce((all, [xp, weight]) => all + BigInt(xp) * weight, 0n);
  const expectedXp = asFraction(share(sum, whole));
  return { expectedXp, outcomes: outcomesOf(outcomes, whole), links: links() };
}

export function workOut<Player extends Character, Fight extends FightResult>(
  chain: XpBonusChain<Player, Fight>,
  player: Player,
  fight: Fight,
): { outcomes: [number, bigint][]; whole: Whole & { xp?: bigint }; links: () => LinkOdds[] } {
  if (chain.handlers.some(adjusts)) {
    const carrier = new Carrier(player, fight);
    const [end, passages] = carrier.chain(chain, carrier.start);
    const outcomes = byBonus(end.weights, ({ bonus }) => bonus);
    return { outcomes, whole: end, links: () => passages.map(passageOdds) };
  }
  // Where links only add, none needs to know the totals before it, which is far less work.
  const profile = profileChain(chain, player, fight, ROOM);
  const links = (): LinkOdds[] => linkOdds(chain, profile.members, share(1n, CERTAIN));
  return { outcomes: distribution(profile), whole: profile, links };
}

function outcomesOf(bonuses: readonly [number, bigint][], whole: Whole): Odds['outcomes'] {
  const chances: Fraction[] = [];
  return bonuses.map(([xp, weight], index) => {
    // Making a Fraction is the dearest step, and a sum of dice has each chance twice.
    const mirror = bonuses.length - 1 - index;
    const known = mirror < index && bonuses[mirror]?.[1] === weight && chances[mirror];
    return { xp, probability: (chances[index] = known || asFraction(share(weight, whole))) };
  });
}

function passageOdds(passage: Passage): LinkOdds {
  const overall = (weight: bigint): Fraction => asFraction(share(weight, passage));
  return {
    id: passage.id,
    reached: overall(passage.reached),
    awarded: overall(passage.awarded),
    stopped: overall(passage.stopped),
    expectedXp: overall(passage.xp),
    ...(passage.members && { links: passage.members.map(passageOdds) }),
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
      reached: asFraction(reached),
      awarded: asFraction(overall(profile.award)),
      stopped: asFraction(overall(profile.stop)),
      expectedXp: asFraction(overall(profile.xp)),
    };
    const group = membersOf(handler);
    if (!group || !('members' in profile)) return link;
    return { ...link, links: linkOdds(group, profile.members, reached) };
  });
}
