import { bestOrder, buildChain, compareOrders } from '../../rules/index.js';
import type { RankedOrder, Rulebook } from '../../rules/index.js';
import { playerAndResult, type Fight } from '../draft/fight.js';
import { dealsInTotals } from '../links.js';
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

interface OrdersQuestion {
  rulebook: Rulebook;
  fight: Fight;
}

function rank({ rulebook, fight }: OrdersQuestion): { ranked: RankedOrder[]; complete: boolean } {
  const chain = buildChain(rulebook);
  const situation = playerAndResult(fight, rulebook);
  const complete = chain.handlers.length <= MAX_RANKED_LINKS;
  const ranked = complete ? compareOrders(chain, ...situation) : [bestOrder(chain, ...situation)];
  return { ranked, complete };
}

/** The figures are the total pay where the rules deal in totals, and otherwise the bonus. */
export function rankOrders(question: OrdersQuestion): Ranking {
  const { ranked, complete } = rank(question);
  const base = dealsInTotals(question.rulebook) ? question.fight.baseXp : 0;
  const tiers: Tier[] = [];
  ranked.forEach(({ order, expectedXp }, index) => {
    if (ranked[index - 1]?.expectedXp.equals(expectedXp)) tiers.at(-1)?.orders.push(order);
    else tiers.push({ expectedXp: figureOf(expectedXp.add(base)), orders: [order] });
  });
  return { tiers, complete };
}
