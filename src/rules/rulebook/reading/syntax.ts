import { createScanner, parseTree, printParseErrorCode } from 'jsonc-parser';
import type { Node, ParseError } from 'jsonc-parser';
import { show } from '../../checks.js';
import { MAX_DIAGNOSTICS, type Diagnostic, type Path } from '../../diagnostic.js';
import { errorOf } from '../error.js';
import { fileError, inOrderOfText, positionsIn } from './positions.js';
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

/**
 * The tree of a JSON text, which may have comments and trailing commas, and its plain value. `errors`
 * are slips that leave the meaning clear, so that the value can still be checked.
 * @throws RulebookError after any other slip, since checking would find errors that are not there.
 */
export function readSyntax(text: string): { root: Node; value: unknown; errors: Diagnostic[] } {
  refuseDeepNesting(text);
  const slips: ParseError[] = [];
  const root = parseTree(text, slips, { allowTrailingComma: true, allowEmptyContent: true });
  if (!root && slips.length === 0) {
    throw fileError('The file is empty. The smallest rulebook is { "version": 1, "chain": [] }.');
  }
  const positionOf = positionsIn(text);
  const errors = firstOnEachLine(text, slips.slice(0, MAX_DIAGNOSTICS)).map((slip): Diagnostic => {
    return { code: 'syntax', message: advice(text, slip), ...positionOf(slip.offset) };
  });
  const isClear = slips.every(({ error }) => printParseErrorCode(error) === 'CommaExpected');
  if (!root || !isClear) throw errorOf(inOrderOfText(errors));

  const value = valueOf(root, [], (path, key) => {
    if (errors.length >= MAX_DIAGNOSTICS) return;
    const message = `The key ${show(key.value)} is given twice. Keep only one.`;
    errors.push({ code: 'duplicate', message, path, ...positionOf(key.offset) });
  });
  return { root, value, errors };
}

/** Of a key that is given twice, the first value is kept. */
function valueOf(node: Node, path: Path, onRepeat: (path: Path, key: Node) => void): unknown {
  const children = node.children ?? [];
  if (node.type === 'array') return children.map((it, at) => valueOf(it, [...path, at], onRepeat));
  if (node.type !== 'object') return node.value;

  const entries = new Map<string, unknown>();
  for (const property of children) {
    const [keyNode, valueNode] = property.children as [Node, Node];
    const key = keyNode.value as string;
    if (entries.has(key)) onRepeat([...path, key], keyNode);
    else entries.set(key, valueOf(valueNode, [...path, key], onRepeat));
  }
  return Object.fromEntries(entries);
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
