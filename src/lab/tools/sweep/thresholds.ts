import type { Link, Rulebook } from '../../../rules/index.js';
import { allLinks, conditionsOf, formulasOf } from '../../links.js';

const NUMBER = String.raw`(-?\d+(?:\.\d+)?)`;
const BESIDE = String.raw`\s*(?:[<>]=?|[=!]=|,)\s*`;
const NAME = String.raw`[\p{L}\p{M}\d_]`;

/** As in `rounds > 50` or `min(rounds, 50)`, and the keys of a table that is asked about the fact. */
function inFormula(formula: string, fact: string, tables: Rulebook['tables']): number[] {
  const found = (pattern: string): string[] =>
    [...formula.matchAll(new RegExp(pattern, 'gu'))].map(([, part = '']) => part);
  const alone = `(?<!${NAME})${fact}(?!${NAME})`;
  return [
    ...found(alone + BESIDE + NUMBER),
    ...found(NUMBER + BESIDE + alone),
    ...found(String.raw`(${NAME}+)\s*\(\s*${fact}\s*\)`).flatMap((table) =>
      Object.keys(tables?.[table] ?? {}),
    ),
  ].map(Number);
}

function inFields(link: Link, fact: string): number[] {
  if (link.type === 'level') return fact === 'level' ? [link.level] : [];
  if (link.type === 'win-streak') return fact === 'winStreak' ? [link.wins] : [];
  const when: Record<string, unknown> = { ...conditionsOf(link) };
  const condition = when[fact];
  const ends: unknown[] =
    typeof condition === 'object' ? Object.values({ ...condition }) : [condition];
  return ends.filter((end) => typeof end === 'number');
}

/** Values of the fact at which the chain seems to change course. A guess, good for a first range. */
export function thresholds({ chain, tables }: Rulebook, fact: string): number[] {
  return allLinks(chain).flatMap((link) => [
    ...inFields(link, fact),
    ...formulasOf(link).flatMap(([, formula]) => inFormula(formula, fact, tables)),
  ]);
}
