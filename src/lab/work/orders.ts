import { bestOrder, buildChain, compareOrders, type Rulebook } from '../../rules/index.js';
import { playerAndResult, type Fight } from '../draft/fight.js';
import { figureOf, type Figure } from './figure.js';

export const MAX_RANKED_LINKS = 7;

/** Orders that pay alike. */
export interface Tier {
  expectedXp: Figure;
  orders: (readonly string[])[];
}

export interface Ranking {
  /** Best first. */
  tiers: Tier[];
  /** False when the chain is too long to rank, and the one tier holds one best order. */
  complete: boolean;
}

export function rankOrders({ rulebook, fight }: { rulebook: Rulebook; fight: Fight }): Ranking {
  const chain = buildChain(rulebook);
  const complete = chain.handlers.length <= MAX_RANKED_LINKS;
  const ranked = complete
    ? compareOrders(chain, ...playerAndResult(fight))
    : [bestOrder(chain, ...playerAndResult(fight))];

  const tiers: Tier[] = [];
  ranked.forEach(({ order, expectedXp }, index) => {
    if (ranked[index - 1]?.expectedXp.equals(expectedXp)) tiers.at(-1)?.orders.push(order);
    else tiers.push({ expectedXp: figureOf(expectedXp), orders: [order] });
  });
  return { tiers, complete };
}
