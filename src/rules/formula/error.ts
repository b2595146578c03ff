import { diagnosticOf, type Diagnostic } from '../diagnostic.js';

/** A fault in a formula, `offset` characters into its text. */
export class FormulaError extends Error {
  readonly offset: number;
  readonly diagnostic: Diagnostic;

  constructor(given: Diagnostic | string, offset: number) {
    const diagnostic = { ...diagnosticOf(given, 'formula'), offset };
    super(diagnostic.message);
    this.offset = offset;
    this.diagnostic = diagnostic;
  }
}

/** Arithmetic that has no answer, such as 1 / 0. The formula adds where, and with what values. */
export class NoAnswer extends RangeError {}

export const FORMULA_LIMITS = {
  characters: 1000,
  depth: 50,
  /** With all the values that it names written out. The call stack holds this with room to spare. */
  depthWithValues: 1500,
  digits: 1000,
  dice: 1000,
};

export function tooManyDigits(): NoAnswer {
  return new NoAnswer('This needs a number of more than 1,000 digits.');
}
