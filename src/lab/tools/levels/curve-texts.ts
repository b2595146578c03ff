import type { Rulebook } from '../../../rules/index.js';
import { costsOf, readLevels, type Meaning } from '../../paste/read-levels.js';

/** A rulebook's `levels` and `curve`, not yet checked. One takes the place of the other. */
export interface LevelSections {
  levels?: readonly number[];
  curve?: object;
}

export const WAYS = {
  none: 'No levels',
  totals: 'A list of totals',
  toNext: 'XP to the next level',
  total: 'Total XP at a level',
  costs: 'A list of costs',
};

export type Way = keyof typeof WAYS;

/** What the form holds for every way, so that trying one loses none of the others. */
export interface CurveTexts extends Record<Way, string> {
  way: Way;
  maxLevel: string;
  /** The lists are the designer's own, and not just what a formula gave. */
  listed: boolean;
}

export const isList = (way: Way): way is Meaning => way === 'totals' || way === 'costs';

function wayOf({ curve, levels }: Rulebook): Way {
  if (!curve) return levels ? 'totals' : 'none';
  if (curve.total !== undefined) return 'total';
  return Array.isArray(curve.toNext) ? 'costs' : 'toNext';
}

export function textsOf(rulebook: Rulebook): CurveTexts {
  const { curve, levels } = rulebook;
  const way = wayOf(rulebook);
  const list = levels ?? [100, 250, 500];
  return {
    way,
    listed: isList(way),
    maxLevel: String(levels ? levels.length + 1 : 50),
    none: '',
    totals: list.join(', '),
    costs: costsOf(list).join(', '),
    toNext: way === 'toNext' ? String(curve?.toNext) : '100 * level',
    total: String(curve?.total ?? '10 * level ^ 3'),
  };
}

/** The form after choosing `way`. A list starts as the last list, or else as the formula's levels. */
export function switched(texts: CurveTexts, way: Way, rulebook: Rulebook): CurveTexts {
  const { totals, costs, maxLevel, listed } = textsOf(rulebook);
  if (listed) return { ...texts, way, totals, costs, maxLevel, listed };
  return texts.listed || !rulebook.levels ? { ...texts, way } : { ...texts, way, totals, costs };
}

export function listSections(levels: readonly number[], meaning: Meaning): LevelSections {
  return meaning === 'totals' ? { levels } : { curve: { toNext: costsOf(levels) } };
}

/** A heading that was pasted with a list says what it is. Otherwise the form does. */
export function readList(text: string, meaning: Meaning): ReturnType<typeof readLevels> {
  const reading = readLevels(text);
  return 'headed' in reading && !reading.headed ? readLevels(text, { meaning }) : reading;
}

export function sectionsOf(texts: CurveTexts): LevelSections | { problem: string } {
  const { way, maxLevel } = texts;
  if (way === 'none') return {};
  if (!isList(way)) return { curve: { maxLevel, [way]: texts[way] } };
  const reading = readList(texts[way], way);
  return 'levels' in reading ? listSections(reading.levels, way) : reading;
}
