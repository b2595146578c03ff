import { GroupHandler, type Step, type XpBonusChain } from '../rules/index.js';
import { exactStep, showTotal } from '../rules/internal.js';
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
  const rows = linkRows(chain, steps, (step) => ({ cells: stepCells(step), members: step.steps }));
  return table([['Link', 'Outcome', 'XP', 'Reason'], ...rows]);
}

/** What some steps did to the total, before any rounding. */
export function exactChange(steps: readonly Step[]): number {
  return steps.reduce((sum, step) => {
    const exact = exactStep(step);
    if (exact) return sum + (exact.after - exact.before);
    return sum + (step.steps ? exactChange(step.steps) : step.xp);
  }, 0);
}

const adjusted = (step: Step): boolean =>
  exactStep(step) !== undefined || (step.steps ?? []).some(adjusted);

/** A step's own figures are whole, and it calls a cap or a split an award. This says what happened. */
function stepCells(step: Step): string[] {
  const { outcome, xp, reason, steps: members = [] } = step;
  if (!adjusted(step)) return [outcome, String(xp), reason];
  const acted = members.filter((member) => member.outcome === 'awarded').length;
  const links = `${acted} of ${members.length} ${members.length === 1 ? 'link' : 'links'} applied`;
  return ['applied', showTotal(exactChange([step])), exactStep(step)?.reason ?? links];
}
