// The chain as a battle's payout runs it: plain rulebook links, the house's among them.
import type { XpBonusChain } from '../../rules/index.js';
import type { FullLink } from '../../rules/internal.js';
import { cardOf } from '../content/tables.js';
import { itemAt } from '../pick.js';
import type { Run } from '../state.js';
import { linkOf, slotted, xpChainOf } from './xp-chain.js';

export const HOUSE_ID = 'house rule';

/** The links that have a slot, with insurance and the house rule worked in. */
export function playedLinks(run: Run): FullLink[] {
  const links = slotted(run).links.map((link, index, all) => {
    const before = all[index - 1];
    const insured = before && cardOf(run, before)?.insures && cardOf(run, link)?.insured;
    return insured ? linkOf(insured, link.id, link.label) : link;
  });
  if (!run.house) return links;
  const { name, after, link } = run.house;
  const place = Math.min(after, links.length);
  return links.toSpliced(
    place,
    0,
    link ?? { ...itemAt(links, place - 1), id: HOUSE_ID, label: name },
  );
}

export const playedChain = (run: Run): XpBonusChain =>
  xpChainOf({ rulebook: run.rulebook, links: playedLinks(run) });

/** What is printed on a played link, if the table has a card for it. */
export function printOf(run: Run, id: string): { icon: string; text: string } | undefined {
  const link = run.links.find((held) => held.id === id);
  return link ? cardOf(run, link) : id === HOUSE_ID ? run.house : undefined;
}
