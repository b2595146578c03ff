import { complaintOf, type Complaint } from '../../complaint.js';
import { errorOf, type Problem, type RulebookError } from '../error.js';
import { formatPath, type Fault } from './faults.js';

/** A fault that is `at` so many characters into the text. */
export interface PlacedFault extends Fault {
  readonly at: number;
}

export function problemOf({ path, message, offset, code, parts }: Fault): Problem {
  const inFormula = offset !== undefined && { offset };
  return { path: formatPath(path), message, ...inFormula, code, parts, steps: path };
}

/** The faults in the order of the text, each at its line and column. */
export function problemsAt(text: string, faults: readonly PlacedFault[]): Problem[] {
  let line = 1;
  let lineStart = 0;
  let read = 0;
  return faults
    .toSorted((a, b) => a.at - b.at)
    .map((fault) => {
      for (; read < fault.at; read += 1) {
        if (text[read] === '\n' || (text[read] === '\r' && text[read + 1] !== '\n')) {
          line += 1;
          lineStart = read + 1;
        }
      }
      return { line, column: fault.at - lineStart + 1, ...problemOf(fault) };
    });
}

export function fileError(complaint: Complaint | string, text = '', at = 0): RulebookError {
  return errorOf(problemsAt(text, [{ ...complaintOf(complaint, 'file'), path: [], at }]));
}
