import { toDecimal, type Odds } from '../../rules/index.js';
import { roundedChance, type Chance } from './figure.js';

/** The chance of a bonus of `from` to `to` XP, both included. */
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
  const top = amounts.at(-1) ?? 0;
  const step = roundStep((top + 1) / MAX_COLUMNS);
  const length = Math.floor(top / step) + 1;
  return Array.from({ length }, (_, index) => [index * step, (index + 1) * step - 1]);
}

/** A column for 0 and for each outcome of either chain, or equal ranges when those are too many. */
export function columnsOf(now: Outcomes, baseline: Outcomes): Column[] {
  const amounts = new Set([0, ...[...now, ...baseline].map(({ xp }) => xp)]);
  return rangesOf([...amounts].sort((a, b) => a - b)).map(([from, to]) => {
    // Adding thousands of long fractions is slow, and a bar needs no such precision.
    const within = (outcomes: Outcomes): Chance => {
      const inside = outcomes.filter(({ xp }) => xp >= from && xp <= to);
      const share = inside.reduce((sum, each) => sum + Number(toDecimal(each.probability, 9)), 0);
      return roundedChance(share, inside.length === 0 || inside.length === outcomes.length);
    };
    return { from, to, now: within(now), baseline: within(baseline) };
  });
}
