import type { Link, Rulebook } from '../../rules/index.js';
import { adjusts, allLinks, formulasOf } from '../links.js';

const MAX_LINKS = 12;
const MAX_WAYS = 256;

/** In how many ways the link's dice can fall, at most. A die of unknown size may be huge. */
function waysOf(link: Link): number {
  const dice = formulasOf(link).flatMap(([, text]) => [...text.matchAll(/\broll\s*\((\d+\))?/gi)]);
  return dice.reduce((ways, [, sides]) => ways * (sides ? parseInt(sides) : Infinity), 1);
}

/** Whether the exact odds are sure to take so little work that the page can wait for them. */
export function isQuick(rulebook: Rulebook): boolean {
  const links = allLinks(rulebook.chain);
  // With an adjust link, each link is asked once for every total that chance can bring it.
  const forks = adjusts(rulebook)
    ? links.filter((link) => 'chance' in link || link.type === 'casino')
    : [];
  const ways = links.reduce((all, link) => all * waysOf(link), 2 ** forks.length);
  return links.length <= MAX_LINKS && ways <= MAX_WAYS;
}
