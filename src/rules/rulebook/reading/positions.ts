import { RulebookError } from '../error.js';
import { formatPath, type Path } from './faults.js';

/** A fault at a place in the text. */
export interface PlacedFault {
  readonly offset: number;
  readonly path?: Path;
  readonly message: string;
  readonly inFormula?: number | undefined;
}

/** An error with the faults in the order of the text, each at its line and column. */
export function errorAt(text: string, faults: readonly PlacedFault[]): RulebookError {
  let line = 1;
  let lineStart = 0;
  let read = 0;
  const problems = faults
    .toSorted((a, b) => a.offset - b.offset)
    .map(({ offset, path = [], message, inFormula }) => {
      for (; read < offset; read += 1) {
        if (text[read] === '\n' || (text[read] === '\r' && text[read + 1] !== '\n')) {
          line += 1;
          lineStart = read + 1;
        }
      }
      return {
        line,
        column: offset - lineStart + 1,
        path: formatPath(path),
        message,
        ...(inFormula !== undefined && { offset: inFormula }),
      };
    });
  return new RulebookError(problems);
}

export function fileError(message: string, text = '', offset = 0): RulebookError {
  return errorAt(text, [{ offset, message }]);
}
