// From a diagnostic's path to its line and column in the text.
import { findNodeAtLocation, type Node } from 'jsonc-parser';
import { diagnosticOf, type Diagnostic } from '../../diagnostic.js';
import { errorOf, type RulebookError } from '../error.js';

/** Gives the line and the column, both from 1, at any offset into `text`. */
export function positionsIn(text: string): (offset: number) => { line: number; column: number } {
  let starts: number[] | undefined;
  return (offset) => {
    starts ??= [0, ...Array.from(text.matchAll(/\r?\n|\r/g), (end) => end.index + end[0].length)];
    let line = 1;
    for (let step = 2 ** 20; step >= 1; step /= 2) {
      // A binary search: a file may have a million lines, and thousands of errors.
      if ((starts[line + step - 1] ?? Infinity) <= offset) line += step;
    }
    return { line, column: offset - (starts[line - 1] as number) + 1 };
  };
}

/** How far into the text a diagnostic is. Something that is missing is at the object that lacks it. */
export function offsetOf(text: string, root: Node, diagnostic: Diagnostic): number {
  const { path = [], atKey, offset: inFormula } = diagnostic;
  const node = findNodeAtLocation(root, [...path]);
  const found = (atKey ? node?.parent : node) ?? findNodeAtLocation(root, path.slice(0, -1));
  let { offset } = found ?? root;
  if (inFormula !== undefined && node?.type === 'string') {
    offset += 1;
    // An escape is one character of the formula, but several of the file.
    for (let passed = 0; passed < inFormula; passed++) {
      offset += text[offset] !== '\\' ? 1 : text[offset + 1] === 'u' ? 6 : 2;
    }
  }
  return offset;
}

export function inOrderOfText(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  return diagnostics.toSorted(
    (a, b) => Number(a.line) - Number(b.line) || Number(a.column) - Number(b.column),
  );
}

/** An error that ends the reading, `offset` characters into the text. */
export function fileError(given: Diagnostic | string, text = '', offset = 0): RulebookError {
  return errorOf([{ ...diagnosticOf(given, 'file'), ...positionsIn(text)(offset) }]);
}
