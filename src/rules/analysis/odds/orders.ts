import type Fraction from 'fraction.js';
import { AnalysisError, spend } from '../../budget.js';
import type { Character } from '../../data/character.js';
import type { FightResult } from '../../data/fight-result.js';
import type { WithFacts } from '../../data/fight.js';
import type { XpBonusChain } from '../../xp/chain.js';
import type { XpBonusHandler } from '../../xp/handler.js';
import { adjusts } from '../../xp/traits.js';
import type { ChainMode } from '../../xp/verdict.js';
import { checkCall } from '../arguments.js';
import { asFraction, share, words } from './exact.js';
import { Carrier } from './flow.js';
import { ordersBudget } from './limits.js';
import { Attempts, byWorth, costOfRanking, everyOrder, type Worth } from './order-search.js';
import { combine, goesOn, profileLink, type Profile } from './profile.js';

/** An order of a chain's links, ready for `reorder`, and what it is worth. */
export interface RankedOrder {
  readonly order: readonly string[];
  readonly expectedXp: Fraction;
}

interface Candidate {
  readonly id: string;
  /** None if the link fails when it is reached. */
  readonly profile: Profile | undefined;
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
  checkCall('compareOrders', chain, player, fightResult);
  const { handlers, mode } = chain;
  if (handlers.length > MAX_COMPARED) {
    throw new AnalysisError(
      `Orders are compared for up to ${MAX_COMPARED} links, and this chain has ${handlers.length}. Use bestOrder.`,
    );
  }
  const worths = ordersBudget().run(() =>
    orderChangesWorth(chain)
      ? everyOrder(handlers, mode, new Carrier<Player, Fight>(player, fightResult))
      : worthsOf(chain, player, fightResult, permutations),
  );
  return worths.sort(byWorth).map(ranked);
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
  checkCall('bestOrder', chain, player, fightResult);
  const orders = (present: Candidate[]): Candidate[][] => [
    present,
    sortByWorth(present, chain.mode),
  ];
  return ordersBudget().run(() =>
    orderChangesWorth(chain)
      ? searchForBest(chain, player, fightResult)
      : best(worthsOf(chain, player, fightResult, orders)),
  );
}

/** In a `first` chain nobody has paid before a link is asked, so it always finds the same total. */
function orderChangesWorth({ handlers, mode }: XpBonusChain<never, never>): boolean {
  return mode === 'stack' && handlers.some(adjusts);
}

/** Only a link's amount can depend on the total, so one that passes at the start passes anywhere. */
function searchForBest<Player extends Character, Fight extends FightResult>(
  { handlers, mode }: XpBonusChain<Player, Fight>,
  player: Player,
  fight: Fight,
): RankedOrder {
  const carrier = new Carrier(player, fight);
  const active = handlers.filter((handler) => {
    const first = new Attempts().try(() => carrier.link(handler, carrier.start, mode).passage);
    return !first || first.awarded + first.stopped > 0n;
  });
  if (active.length > MAX_COMPARED) {
    throw new AnalysisError(
      `With adjust links, order changes what a link is worth, so the best is found by trying every order. ` +
        `That is done for up to ${MAX_COMPARED} links that apply to the fight, and here ${active.length} do. Group some.`,
    );
  }
  const { order, expectedXp } = best(everyOrder(active, mode, carrier));
  const next = [...order];
  const placed = handlers.map((each) => (active.includes(each) ? next.shift() : each.id) as string);
  return { order: placed, expectedXp };
}

/** With e its expected XP and p its chance to let the chain go on, i goes first if eᵢ(1−pⱼ) > eⱼ(1−pᵢ). */
function sortByWorth(links: readonly Candidate[], mode: ChainMode): Candidate[] {
  const ends = (link: Profile): bigint => link.total - goesOn(link, mode);
  const sound = links.filter((link): link is Candidate & { profile: Profile } => !!link.profile);
  // A link that neither pays nor ends ties with every other, which would derail the sort.
  const matters = ({ profile }: { profile: Profile }): boolean =>
    profile.xp !== 0n || ends(profile) > 0n;
  const sorted = sound
    .filter(matters)
    .sort(({ profile: a }, { profile: b }) => Number(b.xp * ends(a) - a.xp * ends(b)));
  let next = 0;
  const placed = sound.map((link) => (matters(link) ? (sorted[next++] as Candidate) : link));
  return [...placed, ...links.filter(({ profile }) => !profile)];
}

/** For a chain whose links do the same wherever they stand: the playable ones of some `orders`. */
function worthsOf<Player extends Character, Fight extends FightResult>(
  { handlers, mode }: XpBonusChain<Player, Fight>,
  player: Player,
  fight: Fight,
  orders: (present: Candidate[]) => Candidate[][],
): Worth[] {
  const [carrier, attempts] = [new Carrier(player, fight), new Attempts()];
  const profileOf = (handler: XpBonusHandler<Player, Fight>): Profile => {
    if (!adjusts(handler)) return profileLink(handler, player, fight);
    const { total, base, awarded: award, xp } = carrier.link(handler, carrier.start, mode).passage;
    return { total, base, pass: total - award, stop: 0n, award, xp, verdicts: new Map() };
  };
  const present = handlers.map((each) => ({
    id: each.id,
    profile: attempts.try(() => profileOf(each)),
  }));
  return attempts.playable(orders(present).map((links) => worthOf(links, mode)));
}

function worthOf(links: readonly Candidate[], mode: ChainMode): Worth | undefined {
  const reached: Profile[] = [];
  for (const { profile } of links) {
    if (!profile) return undefined;
    reached.push(profile);
    if (goesOn(profile, mode) === 0n) break;
  }
  spend(costOfRanking(reached.reduce((sum, { total }) => sum + words(total), 0)));
  const { xp, total, base } = combine(reached, mode);
  return { order: links.map(({ id }) => id), xp: { weight: xp, total, base } };
}

function best(worths: readonly Worth[]): RankedOrder {
  return ranked(worths.reduce((leader, next) => (byWorth(leader, next) > 0 ? next : leader)));
}

function ranked({ order, xp }: Worth): RankedOrder {
  return { order, expectedXp: asFraction(share(xp.weight, xp)) };
}

function permutations<Item>(items: readonly Item[]): Item[][] {
  if (items.length === 0) return [[]];
  return items.flatMap((item, index) =>
    permutations(items.toSpliced(index, 1)).map((rest) => [item, ...rest]),
  );
}
