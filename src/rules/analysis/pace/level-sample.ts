// How many careers the level table needs: enough that each mean's standard error is small beside it.
import { CAREERS } from './career.js';
import { Histogram } from './histogram.js';

// A mean is sure when this many of its standard errors fit within 3%, or within one fight.
const ERRORS = 4;
const TOLERANCE = 0.03;

// The spread of a few careers says nothing of a payout that none of them met.
export const MIN_CAREERS = 10;
const MIN_FIGHTS_TO_A_LEVEL = 10_000;
const MIN_FIGHTS_TO_THE_LAST = 50_000;

/** The careers that reached one level. */
export class LevelSample {
  /** The fights in this level, and those from the start, of the careers that finished it. */
  readonly within = new Histogram();
  readonly soFar = new Histogram();
  /** How many stalled here, and were played no further. */
  cutOff = 0;
  /** The fights that the careers which were cut off here had taken to get here. */
  #wasted = 0;

  add(arrived: number, finished: number): void {
    this.within.add(finished - arrived);
    this.soFar.add(finished);
  }

  addCutOff(arrived: number): void {
    this.cutOff += 1;
    this.#wasted += arrived;
  }

  /** What this level adds to `pace`'s mean, which is among the careers that got there. */
  get fights(): number {
    const { within, soFar, cutOff } = this;
    if (cutOff === 0) return within.mean;
    const arrivals = (soFar.mean - within.mean) * within.careers + this.#wasted;
    return Math.max(0, soFar.mean - arrivals / (within.careers + cutOff));
  }
}

/** For each level that any career has finished, how many more must finish it for a sure estimate. */
export function careersLacking(samples: readonly LevelSample[]): number[] {
  const finished = samples.filter(({ within }) => within.careers > 0);
  // Luck that showed in one level may strike in any, so none is taken for calmer than the whole.
  const sum = (of: (histogram: Histogram) => number): number =>
    finished.reduce((total, { within }) => total + within.careers * of(within), 0);
  const varianceOfAFight = sum(({ variance }) => variance) / sum(({ mean }) => mean);
  return finished.map(({ within, soFar, cutOff }, index) => {
    const fights = index === finished.length - 1 ? MIN_FIGHTS_TO_THE_LAST : MIN_FIGHTS_TO_A_LEVEL;
    const needed = Math.max(
      MIN_CAREERS,
      fights / soFar.mean,
      toBeSureOf(soFar.mean, soFar.variance),
      toBeSureOf(within.mean, Math.max(within.variance, within.mean * varianceOfAFight)),
    );
    return Math.max(0, Math.ceil(Math.min(CAREERS - cutOff, needed)) - within.careers);
  });
}

/** The careers needed for a mean. They are a sample of `pace`'s 1,000, so that many leave no error. */
function toBeSureOf(mean: number, variance: number): number {
  const allowed = Math.max(1, TOLERANCE * mean) / ERRORS;
  return 1 / ((allowed * allowed) / variance + 1 / CAREERS);
}
