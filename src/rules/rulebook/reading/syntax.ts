import { createScanner, parseTree, printParseErrorCode } from 'jsonc-parser';
import type { Node, ParseError } from 'jsonc-parser';
import { show } from '../../checks.js';
import { MAX_FAULTS } from './faults.js';
import { fileError, type PlacedFault } from './positions.js';
import { TOO_DEEP } from './rulebook-reader.js';

// Far more than the deepest valid rulebook needs, and far less than overflows the parser's stack.
const MAX_BRACKETS = 100;

const ADVICE: Partial<Record<ReturnType<typeof printParseErrorCode>, string>> = {
  PropertyNameExpected: 'Expected a key in double quotes.',
  ValueExpected: 'Expected a value.',
  ColonExpected: 'Expected a colon after the key.',
  CommaExpected: 'Expected a comma before this.',
  CloseBraceExpected: 'Expected a closing }. Is the file cut short?',
  CloseBracketExpected: 'Expected a closing ]. Is the file cut short?',
  EndOfFileExpected: 'Expected the end of the file: a file holds one rulebook.',
  InvalidNumberFormat: 'Expected a number such as 25.',
  UnexpectedEndOfNumber: 'Expected a number such as 25.',
  UnexpectedEndOfComment: 'This comment needs its closing */.',
  UnexpectedEndOfString: 'This text needs its closing " on the same line.',
  InvalidUnicode: 'Expected four hexadecimal digits after \\u.',
  InvalidEscapeCharacter: 'A backslash in text is written twice: \\\\.',
  InvalidCharacter: 'A tab or control character in text needs an escape, such as \\t.',
};

interface Syntax {
  readonly root: Node | undefined;
  readonly faults: readonly PlacedFault[];
  /** The tree means what the writer meant, so checking it finds only real faults. */
  readonly sound: boolean;
}

export function readSyntax(text: string): Syntax {
  refuseDeepNesting(text);
  const errors: ParseError[] = [];
  const root = parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  if (!root && errors.length === 0) {
    throw fileError('The file is empty. The smallest rulebook is { "version": 1, "chain": [] }.');
  }
  return {
    root,
    faults: firstOnEachLine(text, errors.slice(0, MAX_FAULTS)).map((error) => ({
      code: 'syntax',
      path: [],
      at: error.offset,
      message: advice(text, error),
    })),
    sound: errors.every(({ error }) => printParseErrorCode(error) === 'CommaExpected'),
  };
}

function refuseDeepNesting(text: string): void {
  const scanner = createScanner(text, true);
  const closers: string[] = [];
  while (scanner.getPosition() < text.length) {
    scanner.scan();
    const token = text[scanner.getTokenOffset()];
    if (token === '{' || token === '[') closers.push(token === '{' ? '}' : ']');
    // The parser skips a closer of the wrong kind, and stays as deep as it was.
    else if (token === closers.at(-1)) closers.pop();
    if (closers.length > MAX_BRACKETS) throw fileError(TOO_DEEP, text, scanner.getTokenOffset());
  }
}

/** One slip confuses the parser for the rest of its line. */
function firstOnEachLine(text: string, errors: readonly ParseError[]): ParseError[] {
  return errors.filter(({ offset }, index) => {
    const before = errors[index - 1];
    return !before || /[\r\n]/.test(text.slice(before.offset, offset));
  });
}

function advice(text: string, { error, offset, length }: ParseError): string {
  const token = text.slice(offset, offset + length);
  const code = printParseErrorCode(error);
  const unreadable = code === 'InvalidSymbol' || code === 'UnexpectedEndOfString';
  if (unreadable && /[“”„‘’«»]/.test(token)) {
    return 'Found curly quotes, which word processors put in. Use straight double quotes: ".';
  }
  if (code === 'InvalidSymbol' && /^[\s\p{Cf}]/u.test(token)) {
    const codePoint = token.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
    return `Found the invisible character U+${codePoint}. Replace it with an ordinary space.`;
  }
  return (
    ADVICE[code] ??
    `Cannot read ${show(token)}. Write numbers in digits, keys and text in straight double quotes, and comments after //.`
  );
}
