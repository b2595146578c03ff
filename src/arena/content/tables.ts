import { itemAt } from '../pick.js';
import type { Run } from '../state.js';
import { CLASSIC } from './classic.js';
import { HIGH_STAKES } from './high-stakes/table.js';
import type { LinkBoon, Stage, Table } from './table.js';

/** The first is the one that a first visit offers. */
export const TABLES: readonly Table[] = [CLASSIC, HIGH_STAKES];

export function tableOf({ tableId = CLASSIC.id }: { tableId?: string }): Table {
  const table = TABLES.find(({ id }) => id === tableId);
  if (table) return table;
  throw new Error(
    `No table "${tableId}". The tables are ${TABLES.map(({ id }) => id).join(', ')}.`,
  );
}

/** The battle being fought or, at camp, the next one. */
export function stageOf(run: Pick<Run, 'tableId' | 'stage'>): Stage {
  return itemAt(tableOf(run).stages, run.stage);
}

/** The table's card for a link of the run. A link of the Lab's has none, whatever its label. */
export function cardOf(
  run: Pick<Run, 'tableId' | 'rulebook'>,
  link: { id: string; label?: string },
): LinkBoon | undefined {
  const { starters, linkBoons } = tableOf(run);
  const cards = run.rulebook.chain.some(({ id }) => id === link.id) ? starters : linkBoons;
  return cards.find(({ name }) => name === link.label);
}
