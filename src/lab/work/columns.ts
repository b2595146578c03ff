import { toDecimal, type Odds } from '../../rules/index.js';
import { roundedChance, type Chance } from './figure.js';

/** The chance of `from` to `to` XP, both included. */
export interface Column {
  from: number;
  to: number;
  now: Chance;
  baseline: Chance;
}

type Outcomes = Odds['outcomes'];

const MAX_COLUMNS = 8;

/** The first of 1, 2, 5, 10, 20, 50, … that is at least `least`. */
function roundStep(least: number): number {
  const power = 10 ** Math.floor(Math.log10(least));
  return power * ([1, 2, 5].find((factor) => factor * power >= least) ?? 10);
}

function rangesOf(amounts: number[]): [number, number][] {
  if (amounts.length <= MAX_COLUMNS) return amounts.map((xp) => [xp, xp]);
  const [bottom = 0, top = 0] = [amounts[0], amounts.at(-1)];
  const step = roundStep((top - bottom + 1) / MAX_COLUMNS);
  const first = Math.floor(bottom / step);
  const length = Math.floor(top / step) - first + 1;
  return Array.from({ length }, (_, at) => [(first + at) * step, (first + at + 1) * step - 1]);
}

/**
 * A column for each outcome of either chain, or equal ranges when those are too many. With `baseXp`
 * they are totals. Without, they are bonuses, and 0 is always among them.
 */
export function columnsOf(now: Outcomes, baseline: Outcomes, baseXp?: number): Column[] {
  const paid = (bonus: number): number => bonus + (baseXp ?? 0);
  const amounts = new Set([...now, ...baseline].map(({ xp }) => paid(xp)));
  if (baseXp === undefined) amounts.add(0);
  return rangesOf([...amounts].sort((a, b) => a - b)).map(([from, to]) => {
    // Adding thousands of long fractions is slow, and a bar needs no such precision.
    const within = (outcomes: Outcomes): Chance => {
      const inside = outcomes.filter(({ xp }) => paid(xp) >= from && paid(xp) <= to);
      const share = inside.reduce((sum, each) => sum + Number(toDecimal(each.probability, 9)), 0);
      return roundedChance(share, inside.length === 0 || inside.length === outcomes.length);
    };
    return { from, to, now: within(now), baseline: within(baseline) };
  });
}
