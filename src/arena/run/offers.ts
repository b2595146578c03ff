import { checkRulebook, seededDice, type Link } from '../../rules/index.js';
import { FACTS } from '../content/facts.js';
import type { LinkBoon, StatBoon } from '../content/table.js';
import { tableOf } from '../content/tables.js';
import { chainOf, effects, statsOf } from '../modifiers.js';
import { itemAt, pickSome } from '../pick.js';
import type { Boon, Run } from '../state.js';
import { withModifiers } from './stat-chain.js';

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

const checked = new WeakMap<LinkBoon, Link>();

function linkOffer(boon: LinkBoon, run: Run): Boon {
  const { name, icon, text } = boon;
  const chain = [{ ...boon.link, id: name, label: name }];
  const link =
    checked.get(boon) ?? itemAt(checkRulebook({ version: 1, facts: FACTS, chain }).chain, 0);
  checked.set(boon, link);
  const id = freeName(
    name,
    run.links.map((other) => other.id),
  );
  return { kind: 'link', name, icon, text, link: id === name ? link : { ...link, id } };
}

function changesStats(boon: StatBoon, { character: base, modifiers }: Run): boolean {
  const added = effects(boon.create({ id: 'on offer', label: boon.name }));
  const [now, then] = [modifiers, withModifiers(modifiers, added)].map((either) =>
    JSON.stringify(statsOf({ base, modifiers: either })),
  );
  return now !== then;
}

/** The camp's usual offers. Stat boons make up for links that have run out. */
export function drawOffers(run: Run): Boon[] {
  const dice = seededDice(run.seed).fork(`camp ${run.stage}`);
  const { camp, statBoons, linkBoons } = tableOf(run);
  const hasRoom = countLinks(run.links) < MOST_LINKS;
  const fresh = linkBoons.filter(
    ({ name, from = 0 }) => run.stage >= from && !run.links.some(({ label }) => label === name),
  );
  const links = pickSome(fresh, hasRoom ? camp.links : 0, dice);
  return [
    ...pickSome(statBoons, camp.stats + camp.links - links.length, dice).map((boon) =>
      statOffer(boon, run),
    ),
    ...links.map((boon) => linkOffer(boon, run)),
  ];
}

/** Stat boons for a stake that was met, each of which would change a stat. */
export function drawPrizes(run: Run): Boon[] {
  const dice = seededDice(run.seed).fork(`prize ${run.stage}`);
  const { prizes = 0, statBoons } = tableOf(run);
  const useful = statBoons.filter((boon) => changesStats(boon, run));
  return pickSome(useful, prizes, dice).map((boon) => statOffer(boon, run));
}
