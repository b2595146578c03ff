import type Fraction from 'fraction.js';
import type { Character } from '../data/character.js';
import type { FightResult } from '../data/fight-result.js';
import type { XpBonusChain } from '../xp/chain.js';
import type { ChainMode } from '../xp/verdict.js';
import { AnalysisError } from './error.js';
import { share, toFraction } from './exact.js';
import { combine, goesOn, profileLink, type Profile } from './profile.js';

/** An order of a chain's links, ready for `reorder`, and what it is worth. */
export interface RankedOrder {
  readonly order: readonly string[];
  readonly expectedXp: Fraction;
}

type Candidate = Profile & { readonly id: string };

const MAX_COMPARED = 7;

/**
 * Every order of the chain's links, best first; among equals, the present order comes first. A group
 * moves as one link.
 * @throws AnalysisError beyond 7 links.
 */
export function compareOrders<Player extends Character, Fight extends FightResult>(
  chain: XpBonusChain<Player, Fight>,
  player: NoInfer<Player>,
  fightResult: NoInfer<Fight>,
): RankedOrder[] {
  if (chain.handlers.length > MAX_COMPARED) {
    throw new AnalysisError(
      `Orders are compared for up to ${MAX_COMPARED} links, and this chain has ${chain.handlers.length}. Use bestOrder.`,
    );
  }
  // Every order has the same denominator, so its weight alone ranks it.
  return permutations(candidates(chain, player, fightResult))
    .map((links) => ({ links, worth: combine(links, chain.mode) }))
    .sort((a, b) => Number(b.worth.xp - a.worth.xp))
    .map(({ links, worth }) => ranked(links, worth));
}

/** The order with the highest expected XP, for any length: the present one, if none beats it. */
export function bestOrder<Player extends Character, Fight extends FightResult>(
  chain: XpBonusChain<Player, Fight>,
  player: NoInfer<Player>,
  fightResult: NoInfer<Fight>,
): RankedOrder {
  const present = candidates(chain, player, fightResult);
  const sorted = sortByWorth(present, chain.mode);
  const [now, best] = [combine(present, chain.mode), combine(sorted, chain.mode)];
  return best.xp > now.xp ? ranked(sorted, best) : ranked(present, now);
}

/** With e its expected XP and p its chance to let the chain go on, i goes first if eᵢ(1−pⱼ) > eⱼ(1−pᵢ). */
function sortByWorth(links: readonly Candidate[], mode: ChainMode): Candidate[] {
  const ends = (link: Candidate): bigint => link.total - goesOn(link, mode);
  // A link that neither pays nor ends ties with every other, which would derail the sort.
  const matters = (link: Candidate): boolean => link.xp > 0n || ends(link) > 0n;
  const sorted = links.filter(matters).sort((a, b) => Number(b.xp * ends(a) - a.xp * ends(b)));
  let next = 0;
  return links.map((link) => (matters(link) ? (sorted[next++] as Candidate) : link));
}

function candidates<Player extends Character, Fight extends FightResult>(
  chain: XpBonusChain<Player, Fight>,
  player: Player,
  fight: Fight,
): Candidate[] {
  return chain.handlers.map((handler) => ({
    id: handler.id,
    ...profileLink(handler, player, fight),
  }));
}

function ranked(links: readonly Candidate[], worth: Profile): RankedOrder {
  return { order: links.map(({ id }) => id), expectedXp: toFraction(share(worth.xp, worth)) };
}

function permutations<Item>(items: readonly Item[]): Item[][] {
  if (items.length === 0) return [[]];
  return items.flatMap((item, index) =>
    permutations(items.toSpliced(index, 1)).map((rest) => [item, ...rest]),
  );
}
