import { linkTypesOf } from '../built-in-link-types.js';
import { errorOf } from '../error.js';
import type { CompiledRulebook } from './compiled.js';
import { decode } from './decode.js';
import type { Fault } from './faults.js';
import type { RulebookOptions } from '../link-type.js';
import { problemsAt, type PlacedFault } from './positions.js';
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
  return readRulebook(source, options).rulebook as Rulebook<AnyLink>;
}

/** @throws RulebookError */
export function readRulebook(source: Source, options: RulebookOptions = {}): CompiledRulebook {
  const reader = new RulebookReader(linkTypesOf(options));
  const text = unfence(decode(source));
  const { root, sound, ...syntax } = readSyntax(text);
  if (!root || !sound) throw errorOf(problemsAt(text, syntax.faults));

  const placed = (faults: readonly Fault[]): PlacedFault[] =>
    faults.map((fault) => place(text, root, fault));
  const faults = [...syntax.faults];
  const compiled = reader.compile(valueOf(root, [], faults));
  faults.push(...placed(reader.faults));
  if (faults.length > 0) throw errorOf(problemsAt(text, faults));
  return { ...compiled, locate: (doubts) => problemsAt(text, placed(doubts)) };
}
