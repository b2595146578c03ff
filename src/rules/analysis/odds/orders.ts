import type Fraction from 'fraction.js';
import { AnalysisError, spend } from '../../budget.js';
import type { Character } from '../../data/character.js';
import type { FightResult } from '../../data/fight-result.js';
import type { FightArgs, WithFacts } from '../../data/fight.js';
import type { XpBonusChain } from '../../xp/chain.js';
import { adjusts, type Members } from '../../xp/traits.js';
import type { ChainMode } from '../../xp/verdict.js';
import type { Handler } from '../../xp/walk.js';
import { checkCall } from '../arguments.js';
import { ordersBudget } from './limits.js';
import { Attempts, byScore, costOfRanking, everyOrder, type ScoredOrder } from './order-search.js';
import { RunningTotals } from './running-totals.js';
import { combine, goesOn, summariseLink, type Summary } from './summary.js';
import { asFraction, reduced, words } from './weights.js';

/** An order of a chain's links, ready for `reorder`, and what it is worth. */
export interface RankedOrder {
  readonly order: readonly string[];
  readonly expectedXp: Fraction;
}

interface Candidate {
  readonly id: string;
  /** None if the link fails when it is reached. */
  readonly summary: Summary | undefined;
}

const MAX_COMPARED = 7;

/**
 * Every order of the chain's links, best first; among equals, the present order comes first. A group
 * moves as one link. An order in which a link would fail is left out.
 * @throws AnalysisError beyond 7 links.
 */
export function compareOrders<Player extends Character, Fight extends FightResult>(
  chain: XpBonusChain<Player, Fight>,
  player: WithFacts<NoInfer<Player>>,
  fightResult: WithFacts<NoInfer<Fight>>,
): RankedOrder[] {
  const fight = checkCall('compareOrders', chain, player, fightResult);
  const { handlers, mode } = chain;
  if (handlers.length > MAX_COMPARED) {
    throw new AnalysisError(
      `Orders are compared for up to ${MAX_COMPARED} links, and this chain has ${handlers.length}. Use bestOrder.`,
    );
  }
  const scored = ordersBudget().run(() =>
    orderChangesPay(chain)
      ? everyOrder(handlers, mode, new RunningTotals(fight))
      : scoreOrders(chain, fight, permutations),
  );
  return scored.sort(byScore).map(ranked);
}

/**
 * The order with the highest expected XP: the present one, if none beats it.
 * @throws AnalysisError if the chain stacks `adjust` links and over 7 links apply to this fight.
 */
export function bestOrder<Player extends Character, Fight extends FightResult>(
  chain: XpBonusChain<Player, Fight>,
  player: WithFacts<NoInfer<Player>>,
  fightResult: WithFacts<NoInfer<Fight>>,
): RankedOrder {
  const fight = checkCall('bestOrder', chain, player, fightResult);
  const orders = (present: Candidate[]): Candidate[][] => [
    present,
    sortByYield(present, chain.mode),
  ];
  return ordersBudget().run(() =>
    orderChangesPay(chain) ? searchForBest(chain, fight) : best(scoreOrders(chain, fight, orders)),
  );
}

/** In a `first` chain nobody has paid before a link is asked, so it always finds the same total. */
function orderChangesPay({ handlers, mode }: Members): boolean {
  return mode === 'stack' && handlers.some(adjusts);
}

/** Only a link's amount can depend on the total, so one that passes at the start passes anywhere. */
function searchForBest({ handlers, mode }: Members, fight: FightArgs): RankedOrder {
  const totals = new RunningTotals(fight);
  const active = handlers.filter((handler) => {
    const first = new Attempts().try(() => totals.link(handler, totals.start, mode).weights);
    return !first || first.awarded + first.stopped > 0n;
  });
  if (active.length > MAX_COMPARED) {
    throw new AnalysisError(
      `With adjust links, order changes what a link is worth, so the best is found by trying every order. ` +
        `That is done for up to ${MAX_COMPARED} links that apply to the fight, and here ${active.length} do. Group some.`,
    );
  }
  const { order, expectedXp } = best(everyOrder(active, mode, totals));
  const next = [...order];
  const placed = handlers.map((each) => (active.includes(each) ? next.shift() : each.id) as string);
  return { order: placed, expectedXp };
}

/** The best order of independent links: by expected XP for each chance of ending the chain, highest first. */
function sortByYield(links: readonly Candidate[], mode: ChainMode): Candidate[] {
  const ends = (link: Summary): bigint => link.denominator - goesOn(link, mode);
  const sound = links.filter((link): link is Candidate & { summary: Summary } => !!link.summary);
  // A link that neither pays nor ends ties with every other, which would derail the sort.
  const matters = ({ summary }: { summary: Summary }): boolean =>
    summary.xp !== 0n || ends(summary) > 0n;
  const sorted = sound
    .filter(matters)
    .sort(({ summary: a }, { summary: b }) => Number(b.xp * ends(a) - a.xp * ends(b)));
  let next = 0;
  const placed = sound.map((link) => (matters(link) ? (sorted[next++] as Candidate) : link));
  return [...placed, ...links.filter(({ summary }) => !summary)];
}

/** For a chain whose links do the same wherever they stand: the playable ones of some `orders`. */
function scoreOrders(
  { handlers, mode }: Members,
  fight: FightArgs,
  orders: (present: Candidate[]) => Candidate[][],
): ScoredOrder[] {
  const [totals, attempts] = [new RunningTotals(fight), new Attempts()];
  const summaryOf = (handler: Handler): Summary => {
    if (!adjusts(handler)) return summariseLink(handler, fight);
    const { weights } = totals.link(handler, totals.start, mode);
    const pass = weights.denominator - weights.awarded;
    return { ...weights, pass, stop: 0n, award: weights.awarded, members: [], mode };
  };
  const present = handlers.map((each) => ({
    id: each.id,
    summary: attempts.try(() => summaryOf(each)),
  }));
  return attempts.playable(orders(present).map((links) => scoreOrder(links, mode)));
}

function scoreOrder(links: readonly Candidate[], mode: ChainMode): ScoredOrder | undefined {
  const reached: Summary[] = [];
  for (const { summary } of links) {
    if (!summary) return undefined;
    reached.push(summary);
    if (goesOn(summary, mode) === 0n) break;
  }
  spend(costOfRanking(reached.reduce((sum, { denominator }) => sum + words(denominator), 0)));
  const { xp, denominator, primes } = combine(reached, mode);
  return { order: links.map(({ id }) => id), xp: { weight: xp, denominator, primes } };
}

function best(scored: readonly ScoredOrder[]): RankedOrder {
  return ranked(scored.reduce((leader, next) => (byScore(leader, next) > 0 ? next : leader)));
}

function ranked({ order, xp }: ScoredOrder): RankedOrder {
  return { order, expectedXp: asFraction(reduced(xp.weight, xp)) };
}

function permutations<Item>(items: readonly Item[]): Item[][] {
  if (items.length === 0) return [[]];
  return items.flatMap((item, index) =>
    permutations(items.toSpliced(index, 1)).map((rest) => [item, ...rest]),
  );
}
