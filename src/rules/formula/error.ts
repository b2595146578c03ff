import { complaintOf, type Complaint } from '../complaint.js';

/** A fault in a formula, `offset` characters into its text. */
export class FormulaError extends Error {
  readonly offset: number;
  readonly complaint: Complaint;

  constructor(complaint: Complaint | string, offset: number) {
    const whole = complaintOf(complaint, 'formula');
    super(whole.message);
    this.offset = offset;
    this.complaint = whole;
  }
}

/** A place where a formula almost surely does not mean what it says. */
export interface Doubt extends Complaint {
  readonly offset: number;
}

/** A sum that has no answer. The formula adds where, and with what values. */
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
