import type { FullLink } from '../../rules/internal.js';
import { itemAt } from '../pick.js';
import type { Run } from '../state.js';
import { CLASSIC } from './classic.js';
import { EARLIER_HIGH_STAKES, HIGH_STAKES } from './high-stakes/table.js';
import type { Family, LinkBoon } from './card.js';
import type { Stage, Table } from './table.js';

/** The first is the one that a first visit offers. */
export const TABLES: readonly Table[] = [CLASSIC, HIGH_STAKES];

export type Seat = Partial<Pick<Run, 'tableId' | 'rulebook'>>;

export function tableOf({ tableId = CLASSIC.id, rulebook }: Seat): Table {
  if (tableId === HIGH_STAKES.id && rulebook && !rulebook.buffs) return EARLIER_HIGH_STAKES;
  const table = TABLES.find(({ id }) => id === tableId);
  if (table) return table;
  throw new Error(
    `No table "${tableId}". The tables are ${TABLES.map(({ id }) => id).join(', ')}.`,
  );
}

/** The battle being fought or, at camp, the next one. */
export function stageOf(run: Seat & Pick<Run, 'stage'>): Stage {
  return itemAt(tableOf(run).stages, run.stage);
}

/** What the coming battle must pay, under its house rule. */
export const stakeOf = (run: Seat & Pick<Run, 'stage' | 'house'>): number | undefined =>
  run.house?.stake ?? stageOf(run).stake;

export function cardsOf({ starters, heroLinks = {}, linkBoons, retired = [] }: Table): LinkBoon[] {
  return [...starters, ...Object.values(heroLinks), ...linkBoons, ...retired];
}

const amountOf = (link: object): unknown => Reflect.get(link, 'to') ?? Reflect.get(link, 'xp');

/** The table's card for a link of the run. A link of the Lab's has one only if it is still a link of High Stakes. */
export function cardOf(
  run: Pick<Run, 'tableId' | 'rulebook'>,
  link: FullLink,
): LinkBoon | undefined {
  const table = tableOf(run);
  const cards = run.rulebook.chain.some(({ id }) => id === link.id)
    ? [...table.starters, ...(table.retired ?? [])]
    : cardsOf(table);
  const isIt = (card: LinkBoon): boolean =>
    card.name === link.label && amountOf(card.link) === amountOf(link);
  const borrowed = isBorrowed(run) && cardsOf(HIGH_STAKES).find(isIt);
  // Its chain came with the insurance already worked in.
  return borrowed ? { ...borrowed, insures: false } : cards.find(isIt);
}

/** A chain of High Stakes that has come through the Lab, whose rules are played at Classic. */
function isBorrowed(run: Pick<Run, 'tableId' | 'rulebook'>): boolean {
  const { facts, chain } = run.rulebook;
  const isCard = ({ label }: FullLink): boolean =>
    cardsOf(HIGH_STAKES).some(({ name }) => name === label);
  return tableOf(run) === CLASSIC && facts?.gambles !== undefined && chain.some(isCard);
}

/** What Horseshoe, Showman and Old Friends count. A borrowed link is known by its name, even if it was edited. */
export function kinOf(
  run: Run,
  link: FullLink,
): { family: Family | undefined; isStarter: boolean } {
  const isNamed = ({ name }: LinkBoon): boolean => name === link.label;
  if (isBorrowed(run)) {
    const starters = [...HIGH_STAKES.starters, ...Object.values(HIGH_STAKES.heroLinks ?? {})];
    return {
      family: cardsOf(HIGH_STAKES).find(isNamed)?.family,
      isStarter: starters.some(isNamed),
    };
  }
  const ids = [
    tableOf(run).heroLinks?.[run.heroId]?.name,
    ...run.rulebook.chain.map(({ id }) => id),
  ];
  return { family: cardOf(run, link)?.family, isStarter: ids.includes(link.id) };
}
