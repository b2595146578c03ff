import { GroupHandler, type Step, type XpBonusChain } from '../rules/index.js';
import { table } from './text.js';

/** A table row for each link, named and with a group's members indented below it. */
export function linkRows<Entry>(
  chain: XpBonusChain,
  entries: readonly Entry[],
  read: (entry: Entry) => { cells: string[]; members: readonly Entry[] | undefined },
  indent = '',
): string[][] {
  return chain.handlers.flatMap((handler, index) => {
    const { cells, members = [] } = read(entries[index] as Entry);
    const { id, label } = handler;
    const row = [indent + (label === id ? id : `${id} (${label})`), ...cells];
    if (!(handler instanceof GroupHandler)) return [row];
    return [row, ...linkRows(handler.chain as XpBonusChain, members, read, `${indent}  `)];
  });
}

/** One trip through the chain, as a table. */
export function stepLines(chain: XpBonusChain, steps: readonly Step[]): string[] {
  const rows = linkRows(chain, steps, (step) => ({
    cells: [step.outcome, String(step.xp), step.reason],
    members: step.steps,
  }));
  return table([['Link', 'Outcome', 'XP', 'Reason'], ...rows]);
}
