import { show } from '../../checks.js';
import { fileError } from './positions.js';
import { LIMITS } from '../rulebook.js';

const TOO_LARGE = 'The file is too large: a rulebook is at most 1 MB (1,000,000 bytes) of text.';
const RESAVE = 'Save it as UTF-8.';

/** The text of a file, without its byte-order mark. */
export function decode(source: string | Uint8Array | ArrayBuffer): string {
  const text = (typeof source === 'string' ? source : fromBytes(source)).replace(/^\uFEFF+/, '');
  if (text.length > LIMITS.bytes || utf8Length(text) > LIMITS.bytes) {
    throw fileError(TOO_LARGE);
  }
  if (text.includes('\0')) {
    const message = `The file holds NUL characters, so it is not UTF-8 text. ${RESAVE}`;
    throw fileError(message, text, text.indexOf('\0'));
  }
  return text;
}

/** Counted by hand, because Jest's jsdom has no TextEncoder. A surrogate is half of four bytes. */
function utf8Length(text: string): number {
  let bytes = 0;
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    bytes += unit < 0x80 ? 1 : unit < 0x800 || (unit >= 0xd800 && unit < 0xe000) ? 2 : 3;
  }
  return bytes;
}

/** Not `instanceof`: under Jest or in a frame, the bytes come from another realm. */
export function isBytes(source: unknown): boolean {
  return (
    ArrayBuffer.isView(source) || Object.prototype.toString.call(source) === '[object ArrayBuffer]'
  );
}

function fromBytes(source: Uint8Array | ArrayBuffer): string {
  if (!isBytes(source)) {
    throw fileError(
      `A rulebook is read from text or bytes, not ${show(source)}. See checkRulebook.`,
    );
  }
  // UTF-16 takes up to twice the bytes for the same text.
  if (source.byteLength > 2 * LIMITS.bytes + 2) throw fileError(TOO_LARGE);
  const bytes = new Uint8Array(source);
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    // Guessing a legacy code page would change names without a word.
    const text = new TextDecoder(encoding).decode(bytes);
    const name = encoding === 'utf-8' ? 'UTF-8' : 'UTF-16';
    throw fileError(`The file is not valid ${name} text. ${RESAVE}`, text, text.indexOf('\uFFFD'));
  }
}

/** A rulebook starts with an ASCII character, so without a mark a zero byte still shows UTF-16. */
export function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf-16be';
  return 'utf-8';
}

/**
 * Blanks out a Markdown fence and the prose around it, as a rulebook copied from a chat or a wiki
 * has. Every other character keeps its line and column.
 */
export function unfence(text: string): string {
  if (/^\s*[{/]/.test(text)) return text;
  const fences = [...text.matchAll(/^[ \t]*(?:```|~~~).*/gm)];
  const [open, close] = fences;
  // With several blocks there is no telling which one is meant.
  if (!open || !close || fences.length > 2) return text;
  const start = open.index + open[0].length;
  return blank(text.slice(0, start)) + text.slice(start, close.index);
}

function blank(text: string): string {
  return text.replace(/[^\r\n]/g, ' ');
}
