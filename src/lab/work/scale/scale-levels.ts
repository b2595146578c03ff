import { checkRulebook, RulebookError, type Rulebook } from '../../../rules/index.js';
import { levelBands } from '../level-bands.js';
import { costsOf } from '../../paste/read-levels.js';
import { scaleFormula } from './scale-formula.js';

export interface ScalePlan {
  rulebook: Rulebook;
  level: number;
  /** The fights to reach the level, or those to leave it. */
  measure: 'fightsSoFar' | 'fights';
  wanted: number;
}

export interface Scaled {
  /** The rules' `levels` or `curve`, as it should be written. */
  sections: { levels?: number[]; curve?: object };
  factor: number;
  /** What the level takes with them. */
  fights: number;
}

const [MOST_DIGITS, MAX_TRIES] = [5, 8];

/** To a multiple of the last of the `digits` that `size` has. */
function rounded(value: number, size: number, digits: number): number {
  const unit = Math.max(1, 10 ** (Math.floor(Math.log10(size)) + 1 - digits));
  return Math.round(value / unit) * unit;
}

function scaledSections(
  { levels = [], curve }: Rulebook,
  factor: number,
  digits: number,
): Scaled['sections'] {
  const costs = costsOf(levels).map((cost) => Math.max(1, cost * factor));
  if (!curve) {
    let last = 0;
    const rise = (total: number, at: number): number =>
      (last = Math.max(last + 1, rounded(total * factor, costs[at] ?? 1, digits)));
    return { levels: levels.map(rise) };
  }
  const key = curve.total === undefined ? 'toNext' : 'total';
  const written: unknown = curve[key];
  const scaled = Array.isArray(written)
    ? costs.map((cost) => rounded(cost, cost, digits))
    : scaleFormula(String(written), factor, digits);
  return { curve: { ...curve, [key]: typeof written === 'number' ? Number(scaled) : scaled } };
}

/** Scales every level alike, in numbers as round as can be, so that one takes the fights that are wanted. */
export function scaleLevels({ rulebook, level, measure, wanted }: ScalePlan): Scaled {
  const fightsUnder = (rules: Rulebook): number | undefined =>
    levelBands(rules, { upTo: level + 1 })[level - 1]?.[measure];
  const miss = ({ fights }: Pick<Scaled, 'fights'>): number => Math.abs(fights - wanted);
  const isWithin = (share: number, least: number, tried: Scaled): boolean =>
    miss(tried) <= Math.max(least, share * wanted);

  /** Undefined if levels so scaled do not rise, or cannot be climbed. */
  function attempt(factor: number, digits: number): Scaled | undefined {
    const sections = scaledSections(rulebook, factor, digits);
    try {
      const fights = fightsUnder(checkRulebook({ ...rulebook, levels: undefined, ...sections }));
      return fights === undefined ? undefined : { sections, factor, fights };
    } catch (error) {
      if (error instanceof RulebookError) return undefined;
      throw error;
    }
  }

  const now = fightsUnder(rulebook);
  if (!now)
    throw new Error(`Typical fights do not get that far, so level ${level} cannot be scaled.`);

  // Fights follow the costs nearly in proportion. Each try learns the power that they follow.
  let best: Scaled | undefined;
  let [last, power] = [{ factor: 1, fights: now }, 1];
  for (let tries = 0; tries < MAX_TRIES && !(best && isWithin(0.005, 0.1, best)); tries++) {
    const next = attempt(last.factor * (wanted / last.fights) ** (1 / power), MOST_DIGITS);
    if (!next) break;
    if (!best || miss(next) < miss(best)) best = next;
    const seen = Math.log(next.fights / last.fights) / Math.log(next.factor / last.factor);
    [last, power] = [next, Math.min(Math.max(seen || 0, 0.5), 2)];
  }
  if (!best || !isWithin(0.03, 1, best)) {
    const nearest = best
      ? ` The nearest was ${Math.round(best.fights).toLocaleString('en')} fights.`
      : '';
    throw new Error(
      `No scaling of these levels gets there.${nearest} A level costs at least 1 XP, and scaling does nothing where the pay follows the levels.`,
    );
  }
  for (let digits = 2; digits < MOST_DIGITS; digits++) {
    const rounder = attempt(best.factor, digits);
    if (rounder && (isWithin(0.01, 0.4, rounder) || miss(rounder) <= miss(best))) return rounder;
  }
  return best;
}
