import type { FullLink } from '../../rules/internal.js';
import { itemAt } from '../pick.js';
import type { Run } from '../state.js';
import { CLASSIC } from './classic.js';
import { EARLIER_HIGH_STAKES, HIGH_STAKES } from './high-stakes/table.js';
import type { LinkBoon } from './card.js';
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

/** The table's card for a link of the run. A link of the Lab's has none, whatever its label. */
export function cardOf(
  run: Pick<Run, 'tableId' | 'rulebook'>,
  link: FullLink,
): LinkBoon | undefined {
  const table = tableOf(run);
  const cards = run.rulebook.chain.some(({ id }) => id === link.id)
    ? [...table.starters, ...(table.retired ?? [])]
    : cardsOf(table);
  return cards.find((card) => card.name === link.label && amountOf(card.link) === amountOf(link));
}
