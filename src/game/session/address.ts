import { tableOf, type Run } from '../../arena/index.js';
import { readStored, writeStored } from '../../ui/storage.js';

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

const AGREED_KEY = 'seven-out:may-replace';
/** For a browser that blocks storage. */
let agreed: string | null = null;

const markOf = (run: Run): string => JSON.stringify([run.seed, run.heroId, run.log.at(-1)]);

/** The player has let this run go. A reload of the title screen must not ask again. */
export function agreeToReplace(run: Run | undefined): void {
  agreed = run ? markOf(run) : null;
  writeStored(AGREED_KEY, agreed, 'sessionStorage');
}

export function isAgreedToReplace(run: Run): boolean {
  return markOf(run) === (agreed ?? readStored(AGREED_KEY, 'sessionStorage'));
}
