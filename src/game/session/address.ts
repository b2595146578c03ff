import { tableOf, type Run } from '../../arena/index.js';

/** The `seed` or `table` of the page's address, if it has one. */
export function inAddress(name: 'seed' | 'table'): string | undefined {
  return new URLSearchParams(location.search).get(name)?.trim() || undefined;
}

/** Drops another run's seed and table from the address, or a reload would ask about them again. */
export function dropOtherRun(run: Run): void {
  const [seed, tableId] = [run.seed, tableOf(run).id];
  const url = new URL(location.href);
  if ((inAddress('seed') ?? seed) !== seed) url.searchParams.delete('seed');
  if ((inAddress('table') ?? tableId) !== tableId) url.searchParams.delete('table');
  if (url.href !== location.href) history.replaceState(history.state, '', url);
}
