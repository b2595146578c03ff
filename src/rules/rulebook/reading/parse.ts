import { linkTypesOf } from '../built-in-link-types.js';
import { decode } from './decode.js';
import type { RulebookOptions } from '../link-type.js';
import { errorAt } from './positions.js';
import { RulebookReader } from './rulebook-reader.js';
import type { AnyLink, Rulebook } from '../rulebook.js';
import { readSyntax } from './syntax.js';
import { place, valueOf } from './tree.js';
import { unfence } from './unfence.js';

type Source = string | Uint8Array | ArrayBuffer;

/**
 * Reads a rulebook file: JSON that may have comments, trailing commas or a Markdown fence, as text
 * or as UTF-8 or UTF-16 bytes.
 * @throws RulebookError with every fault, each at its line, column and path.
 */
export function parseRulebook(source: Source): Rulebook;
export function parseRulebook(source: Source, options: RulebookOptions): Rulebook<AnyLink>;
export function parseRulebook(source: Source, options: RulebookOptions = {}): Rulebook<AnyLink> {
  const reader = new RulebookReader(linkTypesOf(options));
  const text = unfence(decode(source));
  const { root, sound, ...syntax } = readSyntax(text);
  if (!root || !sound) throw errorAt(text, syntax.faults);

  const faults = [...syntax.faults];
  const rulebook = reader.rulebook(valueOf(root, [], faults));
  faults.push(...reader.faults.map((fault) => place(text, root, fault)));
  if (faults.length > 0) throw errorAt(text, faults);
  return rulebook as unknown as Rulebook<AnyLink>;
}
