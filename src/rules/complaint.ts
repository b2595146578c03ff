type Code =
  // Faults.
  | 'file'
  | 'syntax'
  | 'missing'
  | 'mismatch'
  | 'unknown-name'
  | 'unavailable'
  | 'bad-name'
  | 'duplicate'
  | 'conflict'
  | 'limit'
  | 'circle'
  | 'missing-row'
  | 'not-rising'
  | 'formula'
  | 'invalid'
  // Warnings.
  | 'thousands'
  | 'decimal-comma'
  | 'truth-as-number'
  | 'range'
  | 'tiny-chance'
  | 'unused-rolls'
  | 'two-spellings'
  | 'no-levels';

/** What is wrong: in words for people, and as a code with its parts for programs. */
export interface Complaint {
  readonly code: Code;
  readonly message: string;
  readonly parts?: Readonly<Record<string, string | number | readonly string[] | undefined>>;
}

export function complaintOf(given: Complaint | string, code: Code): Complaint {
  return typeof given === 'string' ? { code, message: given } : given;
}
