/** A sampled value and its 95% margin of error. */
export interface Estimate {
  value: number;
  margin: number;
}

const Z_95 = 1.96;

export function meanOf(samples: readonly number[]): Estimate {
  const count = samples.length;
  const value = samples.reduce((sum, sample) => sum + sample, 0) / count;
  const squares = samples.reduce((sum, sample) => sum + (sample - value) ** 2, 0);
  return { value, margin: Z_95 * Math.sqrt(squares / Math.max(count - 1, 1) / count) };
}

/** The Agresti–Coull margin, which unlike the plain one claims no certainty at 0% or 100%. */
export function winRateOf(wins: number, runs: number): Estimate {
  const count = runs + Z_95 ** 2;
  const rate = (wins + Z_95 ** 2 / 2) / count;
  return { value: wins / runs, margin: Z_95 * Math.sqrt((rate * (1 - rate)) / count) };
}
