import { onlyKeys } from '../../checks.js';
import type { Book } from '../../modifiers/book.js';
import { compileBook } from '../../modifiers/buffs/compile-book.js';
import { statCompiler } from '../../modifiers/buffs/formulas.js';
import { loadChain, type ModifierChain } from '../../modifiers/chain.js';
import type { ModifierTypes } from '../../modifiers/format.js';
import type { RulebookOptions } from '../link-type.js';
import { compileRulebook } from '../reading/check.js';
import type { CompiledRulebook } from '../reading/compiled.js';
import type { AnyDraft } from '../rulebook.js';

export interface BuildModifiersOptions extends RulebookOptions {
  /** What `toJSON` gave, to go on from. */
  readonly saved?: unknown;
  /** Revives a game's own modifiers in `saved`. */
  readonly types?: ModifierTypes | undefined;
}

const EMPTY = { version: 1, modifiers: [] };

/**
 * The last rulebook, so that a game which loads a hundred creatures checks it once. Its chains also
 * share one book, and so a test finds a loaded chain equal to the saved one.
 */
let last: { rulebook: AnyDraft; text: string; book: () => Book } | undefined;

/**
 * A `ModifierChain` that works out the rulebook's stats and knows its buffs.
 * @throws RulebookError if the rulebook is not valid.
 */
export function buildModifiers(
  rulebook: AnyDraft,
  options: BuildModifiersOptions = {},
): ModifierChain {
  onlyKeys("buildModifiers' second argument", options, ['saved', 'types', 'linkTypes']);
  const { saved = EMPTY, types = {}, ...reading } = options;
  return loadChain(saved, types, bookOf(rulebook, reading));
}

/** The same, empty, for a rulebook that is checked already. */
export function modifiersOf(compiled: CompiledRulebook): ModifierChain {
  const book = newBook(compiled);
  return loadChain(EMPTY, {}, () => book);
}

function newBook({ rulebook: { stats = {}, buffs = {} }, scope }: CompiledRulebook): Book {
  return compileBook(stats, buffs, statCompiler(scope, Object.keys(stats)));
}

function bookOf(rulebook: AnyDraft, options: RulebookOptions): () => Book {
  if (last && last.rulebook === rulebook && last.text === JSON.stringify(rulebook))
    return last.book;
  const book = newBook(compileRulebook(rulebook, options));
  const text = JSON.stringify(rulebook);
  last = { rulebook, text, book: last?.text === text ? last.book : () => book };
  return last.book;
}
