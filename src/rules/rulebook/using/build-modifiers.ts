import { onlyKeys } from '../../checks.js';
import type { Book } from '../../modifiers/book.js';
import { compileBook } from '../../modifiers/buffs/compile-book.js';
import { statCompiler } from '../../modifiers/buffs/formulas.js';
import { loadChain, type ModifierChain } from '../../modifiers/chain.js';
import type { ModifierTypes } from '../../modifiers/format.js';
import type { RulebookOptions } from '../link-type.js';
import { compileRulebook, type CompiledRulebook } from '../reading/read.js';
import type { AnyDraft } from '../rulebook.js';

export interface BuildModifiersOptions extends RulebookOptions {
  /** What `toJSON` gave, to go on from. */
  readonly saved?: unknown;
  /** Revives a game's own modifiers in `saved`. */
  readonly types?: ModifierTypes | undefined;
}

const EMPTY = { version: 1, modifiers: [] };

interface Checked {
  readonly text: string;
  readonly linkTypes: readonly unknown[];
  readonly book: () => Book;
}

/** A game that loads a hundred creatures checks its rulebook once, unless it has changed since. */
const checked = new WeakMap<AnyDraft, Checked>();

/** Chains of equal rulebooks share one book, so that a test finds a loaded chain equal to the saved one. */
const booksInUse = new Map<string, WeakRef<() => Book>>();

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
  const linkTypes = [...(options.linkTypes ?? [])];
  const known = checked.get(rulebook);
  const hasSameTypes =
    known?.linkTypes.length === linkTypes.length &&
    linkTypes.every((type, index) => type === known.linkTypes[index]);
  if (hasSameTypes && known.text === JSON.stringify(rulebook)) return known.book;

  const compiled = newBook(compileRulebook(rulebook, options));
  const text = JSON.stringify(rulebook);
  for (const [key, book] of booksInUse) if (!book.deref()) booksInUse.delete(key);
  const book = booksInUse.get(text)?.deref() ?? ((): Book => compiled);
  booksInUse.set(text, new WeakRef(book));
  checked.set(rulebook, { text, linkTypes, book });
  return book;
}
