import { nextOdds, type Camp, type Run } from '../../arena/index.js';
import { AnalysisError, toDecimal, type Fraction, type Odds } from '../../rules/index.js';

/** The odds of the next battle's payout, unless the chain is too large to work them out. */
export function oddsIfKnown(run: Run, camp: Camp): Odds | undefined {
  try {
    return nextOdds(run, camp);
  } catch (error) {
    if (error instanceof AnalysisError) return undefined;
    throw error;
  }
}

/** "25", "12.5" or "20.83". */
export const decimal = (value: Fraction, places = 2): string =>
  toDecimal(value, places).replace(/\.?0+$/, '');

/** "125/6", where the decimal is not already exact and the fraction is short enough to read. */
export function exactly(value: Fraction): string | undefined {
  const fraction = value.toFraction();
  return 100n % value.d === 0n || fraction.length > 15 ? undefined : fraction;
}
