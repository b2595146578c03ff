import type { FormulaLink, Link, Rulebook } from '../../rules/index.js';
import { allLinks } from '../links.js';

/** Such rules rework the base XP too, so their total says more than their bonus. */
export function adjusts({ chain }: Rulebook): boolean {
  return allLinks(chain).some(({ type }: Link<FormulaLink>) => type === 'adjust');
}
