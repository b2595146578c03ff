// The chain as a battle's payout runs it: plain rulebook links, the house's among them.
import type { XpBonusChain } from '../../rules/index.js';
import type { FullLink } from '../../rules/internal.js';
import { cardOf, tableOf } from '../content/tables.js';
import { itemAt } from '../pick.js';
import type { Run } from '../state.js';
import { linkOf, slotted, xpChainOf } from './xp-chain.js';

export const HOUSE_ID = 'house rule';

/** Whether the link stands right behind one that insures, and a 7 would otherwise hurt it. */
export function isInsured(run: Run, id: string): boolean {
  const place = run.links.findIndex((held) => held.id === id);
  const [before, link] = [run.links[place - 1], run.links[place]];
  return !!(before && link && cardOf(run, before)?.insures && cardOf(run, link)?.insured);
}

/** The links that have a slot, with insurance and the house rule worked in. */
export function playedLinks(run: Run): FullLink[] {
  const links = slotted(run).links.map((link) => {
    const insured = isInsured(run, link.id) && cardOf(run, link)?.insured;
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
  const card = link && cardOf(run, link);
  if (card && isInsured(run, id)) return { ...card, text: card.insuredText ?? card.text };
  return link ? card : id === HOUSE_ID ? run.house : undefined;
}

/** The same, where a payout quotes it. Classic's own cards give the link's reason, which says why it paid or passed. */
export function quoteOf(run: Run, id: string): ReturnType<typeof printOf> {
  const print = printOf(run, id);
  return tableOf(run).slots || (print && 'family' in print) ? print : undefined;
}
