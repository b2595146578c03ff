import { GroupHandler, type XpBonusChain } from '../rules/index.js';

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
