import type Fraction from 'fraction.js';
import type { Character } from '../../data/character.js';
import type { FightResult } from '../../data/fight-result.js';
import type { FightArgs, WithFacts } from '../../data/fight.js';
import type { XpBonusChain } from '../../xp/chain.js';
import { adjusts, membersOf, type Members } from '../../xp/traits.js';
import { checkCall } from '../arguments.js';
import { byBonus, distribution } from './awards.js';
import { MAX_TOTALS, oddsBudget, tooManyTotals } from './limits.js';
import { RunningTotals, type LinkWeights } from './running-totals.js';
import { combine, goesOn, summariseChain, type Summary } from './summary.js';
import { asFraction, CERTAIN, reduced, times, type Denominator, type Ratio } from './weights.js';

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
const ANSWER_LIMIT = { answers: MAX_TOTALS + 2, refusal: tooManyTotals };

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
  const fight = checkCall('odds', chain, player, fightResult);
  const { outcomes, outOf, links } = oddsBudget().run(() => chainWeights(chain, fight));
  const sum = outOf.xp ?? outcomes.reduce((all, [xp, weight]) => all + BigInt(xp) * weight, 0n);
  const expectedXp = asFraction(reduced(sum, outOf));
  return { expectedXp, outcomes: outcomesOf(outcomes, outOf), links: links() };
}

/** The weight of each bonus, by whichever of the two methods fits the chain. */
export function chainWeights(
  chain: Members,
  fight: FightArgs,
): { outcomes: [number, bigint][]; outOf: Denominator & { xp?: bigint }; links: () => LinkOdds[] } {
  if (chain.handlers.some(adjusts)) {
    const totals = new RunningTotals(fight);
    const [end, links] = totals.chain(chain, totals.start);
    const outcomes = byBonus(end.weights, ({ bonus }) => bonus);
    return { outcomes, outOf: end, links: () => links.map(oddsOfWeights) };
  }
  // Where links only add, none needs to know the totals before it, which is far less work.
  const summary = summariseChain(chain, fight, ANSWER_LIMIT);
  const links = (): LinkOdds[] => linkOdds(chain, summary.members, reduced(1n, CERTAIN));
  return { outcomes: distribution(summary), outOf: summary, links };
}

function outcomesOf(bonuses: readonly [number, bigint][], outOf: Denominator): Odds['outcomes'] {
  const chances: Fraction[] = [];
  return bonuses.map(([xp, weight], index) => {
    // Making a Fraction is the dearest step, and a sum of dice has each chance twice.
    const mirror = bonuses.length - 1 - index;
    const known = mirror < index && bonuses[mirror]?.[1] === weight && chances[mirror];
    return { xp, probability: (chances[index] = known || asFraction(reduced(weight, outOf))) };
  });
}

function oddsOfWeights(weights: LinkWeights): LinkOdds {
  const overall = (weight: bigint): Fraction => asFraction(reduced(weight, weights));
  return {
    id: weights.id,
    reached: overall(weights.reached),
    awarded: overall(weights.awarded),
    stopped: overall(weights.stopped),
    expectedXp: overall(weights.xp),
    ...(weights.members && { links: weights.members.map(oddsOfWeights) }),
  };
}

function linkOdds(
  { handlers, mode }: Members,
  summaries: readonly Summary[],
  reach: Ratio,
): LinkOdds[] {
  return handlers.map((handler, index) => {
    // Only a link that is never reached has no summary, so any will do for it.
    const summary = summaries[index] ?? combine([], mode);
    const reached = reach;
    const outOf = times(reached, summary);
    const overall = (weight: bigint): Ratio => reduced(reached.weight * weight, outOf);
    reach = overall(goesOn(summary, mode));

    const link = {
      id: handler.id,
      reached: asFraction(reached),
      awarded: asFraction(overall(summary.award)),
      stopped: asFraction(overall(summary.stop)),
      expectedXp: asFraction(overall(summary.xp)),
    };
    const group = membersOf(handler);
    if (!group || !('members' in summary)) return link;
    return { ...link, links: linkOdds(group, summary.members, reached) };
  });
}
