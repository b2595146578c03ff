/** A fault in a formula, `offset` characters into its text. */
export class FormulaError extends Error {
  readonly offset: number;

  constructor(message: string, offset: number) {
    super(message);
    this.offset = offset;
  }
}

/** A sum that has no answer. The formula adds where, and with what values. */
export class NoAnswer extends RangeError {}

export const FORMULA_LIMITS = { characters: 1000, depth: 50, digits: 1000 };
