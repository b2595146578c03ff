import { seededDice, type Dice, type SavedModifiers } from '../../rules/index.js';
import type { FullLink } from '../../rules/internal.js';
import { HOUSE_ID } from '../chain/played.js';
import { linkOf } from '../chain/xp-chain.js';
import type { LinkBoon } from '../content/card.js';
import type { StatBoon } from '../content/table.js';
import { stageOf, tableOf } from '../content/tables.js';
import { chainOf, effects, prizeNamed, statsOf, withModifiers } from '../modifiers.js';
import { itemAt, pickOne, pickSome } from '../pick.js';
import type { Boon, House, Run } from '../state.js';

/** A rulebook's limit, which the run's chain must keep to as well. */
const MOST_LINKS = 1000;

/** "Whetstone", then "Whetstone 2", and so on. */
function freeName(name: string, taken: readonly string[]): string {
  let free = name;
  for (let copy = 2; taken.includes(free); copy++) free = `${name} ${copy}`;
  return free;
}

function countLinks(links: readonly FullLink[]): number {
  return links.reduce((sum, link) => sum + 1 + ('chain' in link ? countLinks(link.chain) : 0), 0);
}

function statOffer({ name, icon, text, create }: StatBoon, run: Run): Boon & { kind: 'modifier' } {
  const label = freeName(
    name,
    chainOf(run.modifiers).modifiers.map(({ id }) => id),
  );
  const modifier = create ? effects(create({ id: label, label })) : prizeNamed(name);
  return { kind: 'modifier', name, icon, text, modifier };
}

function linkOffer({ name, icon, text, link }: LinkBoon, run: Run): Boon {
  const id = freeName(
    name,
    run.links.map((other) => other.id),
  );
  return { kind: 'link', name, icon, text, link: linkOf(link, id, name) };
}

/** Each of another family, where the cards have families. */
function pickVaried(cards: LinkBoon[], count: number, dice: Dice): LinkBoon[] {
  const families = [...new Set(cards.flatMap(({ family }) => family ?? []))];
  if (families.length < count) return pickSome(cards, count, dice);
  return pickSome(families, count, dice).map((wanted) =>
    pickOne(
      cards.filter(({ family }) => family === wanted),
      dice,
    ),
  );
}

/** The camp's usual offers. Stat boons make up for links that have run out. */
export function drawOffers(run: Run): Boon[] {
  const dice = seededDice(run.seed).fork(`camp ${run.stage}`);
  const { camp, statBoons, linkBoons } = tableOf(run);
  const hasRoom = countLinks(run.links) < MOST_LINKS;
  const fresh = linkBoons.filter(
    ({ name, from = 0, needs }) =>
      run.stage >= from &&
      (!needs || run.rulebook.facts?.[needs]) &&
      !run.links.some(({ label }) => label === name),
  );
  const links = pickVaried(fresh, hasRoom ? camp.links : 0, dice);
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
  const statsWith = (modifiers: SavedModifiers): string =>
    JSON.stringify(statsOf({ base: run.character, modifiers }));
  const useful = statBoons
    .map((boon) => statOffer(boon, run))
    .filter(
      ({ modifier }) =>
        statsWith(withModifiers(run.modifiers, modifier)) !== statsWith(run.modifiers),
    );
  return pickSome(useful, prizes, dice);
}

/** The stage's rule of the house. A run meets every rule before it meets one again. */
export function drawHouse(run: Run): House | undefined {
  const [{ house }, { stake }] = [tableOf(run), stageOf(run)];
  if (!house || !stake || run.stage < house.from) return undefined;
  const shuffled = pickSome(house.rules, house.rules.length, seededDice(run.seed).fork('house'));
  const { name, icon, after, share, rule } = itemAt(
    shuffled,
    (run.stage - house.from) % shuffled.length,
  );
  const { text, link } = rule(stake);
  const asked = 10 * Math.round((stake * share) / 10);
  return {
    name,
    icon,
    text,
    after,
    ...(link && { link: linkOf(link, HOUSE_ID, name) }),
    stake: asked,
  };
}
