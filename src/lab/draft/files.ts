import { parseRulebook, type Rulebook } from '../../rules/index.js';
import { encodingOf } from '../../rules/internal.js';
import { download } from '../../ui/download.js';
import { withRules, type RulesDocument } from './document.js';
import { withHonestName } from './names.js';

// Enough for the package to see that a larger file is too large, without loading a film.
const MAX_READ_BYTES = 3_000_000;
const MAX_EDITED_CHARACTERS = 1_000_001;

export function fileNameOf(rulebook: Rulebook): string {
  const { name = '' } = withHonestName(rulebook);
  const words = name.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ['rulebook'];
  return `${words.join('-').slice(0, 60)}.json`;
}

/** With its byte-order mark, so that the same bytes can be written back. */
export function editableText(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    const text = new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(bytes);
    return text && text.length <= MAX_EDITED_CHARACTERS && !text.includes('\0') ? text : undefined;
  } catch {
    return undefined;
  }
}

/** The file's rules and text. A faulty file gives its text alone, to mend; one that is not text throws. */
export async function readRulebookFile(source: File): Promise<Partial<RulesDocument>> {
  const bytes = new Uint8Array(await source.slice(0, MAX_READ_BYTES).arrayBuffer());
  const file = { name: source.name, encoding: encodingOf(bytes) };
  const text = editableText(bytes, file.encoding);
  try {
    return { rulebook: parseRulebook(bytes), text, file };
  } catch (error) {
    if (text === undefined) throw error;
    return { text, file };
  }
}

export function bytesOf(text: string, encoding = 'utf-8'): Uint8Array<ArrayBuffer> {
  if (encoding === 'utf-8') return new TextEncoder().encode(text);
  const units = new DataView(new ArrayBuffer(2 * text.length));
  for (let at = 0; at < text.length; at++) {
    units.setUint16(2 * at, text.charCodeAt(at), encoding === 'utf-16le');
  }
  return new Uint8Array(units.buffer);
}

/** The text as it stands, faults included. */
export function downloadText({ text, file, rulebook }: RulesDocument): void {
  download(file?.name ?? fileNameOf(rulebook), bytesOf(text, file?.encoding));
}

/** The text of the rules in force. */
export function downloadRules(document: RulesDocument): void {
  const { rulebook, lastGood = document } = document;
  downloadText(withRules(document, lastGood.file ? rulebook : withHonestName(rulebook)));
}
