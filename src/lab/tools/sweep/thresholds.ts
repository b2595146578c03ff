import type { Rulebook } from '../../../rules/index.js';
import type { FullLink } from '../../../rules/internal.js';
import { formulasIn } from '../../compiled.js';
import { allLinks, conditionsOf } from '../../links.js';
import { turningPoints } from './turning-points.js';

function inFields(link: FullLink, fact: string): number[] {
  if (link.type === 'level') return fact === 'level' ? [link.level] : [];
  if (link.type === 'win-streak') return fact === 'winStreak' ? [link.wins] : [];
  const when: Record<string, unknown> = { ...conditionsOf(link) };
  const condition = when[fact];
  const ends: unknown[] =
    typeof condition === 'object' ? Object.values({ ...condition }) : [condition];
  return ends.filter((end) => typeof end === 'number');
}

/** Values of the fact at which the chain changes course, for a first range. */
export function thresholds(rulebook: Rulebook, fact: string): number[] {
  const inFormulas = formulasIn(rulebook, 'chain').flatMap(({ term }) => turningPoints(term));
  return [
    ...allLinks(rulebook.chain).flatMap((link) => inFields(link, fact)),
    ...inFormulas.flatMap(({ name, at }) => (name === fact ? at : [])),
  ];
}
