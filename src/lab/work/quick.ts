import type { Rulebook } from '../../rules/index.js';
import { termsOf, type Term } from '../../rules/internal.js';
import { formulasIn } from '../compiled.js';
import { adjusts, allLinks } from '../links.js';

const MAX_LINKS = 12;
const MAX_WAYS = 256;

/** How many sums a part of a formula can roll, at most. A die of unknown size may be huge. */
function waysOf({ kind, name: count, operands: [sides] }: Term): number {
  if (kind !== 'dice') return 1;
  return sides?.kind === 'number' ? Number(count) * Number(sides.name) : Infinity;
}

/** Whether the exact odds are sure to take so little work that the page can wait for them. */
export function isQuick(rulebook: Rulebook): boolean {
  const links = allLinks(rulebook.chain);
  // With an adjust link, each link is asked once for every total that chance can bring it.
  const forks = adjusts(rulebook)
    ? links.filter((link) => 'chance' in link || link.type === 'casino')
    : [];
  const terms = formulasIn(rulebook, 'chain').flatMap(({ term }) => termsOf(term));
  const ways = terms.reduce((all, term) => all * waysOf(term), 2 ** forks.length);
  return links.length <= MAX_LINKS && ways <= MAX_WAYS;
}
