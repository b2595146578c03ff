import { checkRulebook, seededDice, type Link } from '../../rules/index.js';
import { LINK_BOONS, STAT_BOONS, type LinkBoon, type StatBoon } from '../content/boons.js';
import { chainOf, effects } from '../modifiers.js';
import { itemAt, pickSome } from '../pick.js';
import type { Boon, Run } from '../state.js';

const OFFERS = 3;
/** A rulebook's limit, which the run's chain must keep to as well. */
const MOST_LINKS = 1000;

/** "Whetstone", then "Whetstone 2", and so on. */
function freeName(name: string, taken: readonly string[]): string {
  let free = name;
  for (let copy = 2; taken.includes(free); copy++) free = `${name} ${copy}`;
  return free;
}

function countLinks(links: readonly Link[]): number {
  return links.reduce((sum, link) => sum + 1 + ('chain' in link ? countLinks(link.chain) : 0), 0);
}

function statOffer({ name, icon, text, create }: StatBoon, run: Run): Boon {
  const label = freeName(
    name,
    chainOf(run.modifiers).modifiers.map(({ id }) => id),
  );
  return { kind: 'modifier', name, icon, text, modifier: effects(create({ id: label, label })) };
}

function linkOffer({ name, icon, text, link }: LinkBoon, run: Run): Boon {
  const id = freeName(
    name,
    run.links.map((other) => other.id),
  );
  const { chain } = checkRulebook({ version: 1, chain: [{ ...link, id, label: name }] });
  return { kind: 'link', name, icon, text, link: itemAt(chain, 0) };
}

/** Three boons: two for the stats and, while there is one left to offer, a link. */
export function drawOffers(run: Run): Boon[] {
  const dice = seededDice(run.seed).fork(`camp ${run.stage}`);
  const hasRoom = countLinks(run.links) < MOST_LINKS;
  const fresh = LINK_BOONS.filter(({ name }) => !run.links.some(({ label }) => label === name));
  const links = pickSome(fresh, hasRoom ? 1 : 0, dice);
  return [
    ...pickSome(STAT_BOONS, OFFERS - links.length, dice).map((boon) => statOffer(boon, run)),
    ...links.map((boon) => linkOffer(boon, run)),
  ];
}
