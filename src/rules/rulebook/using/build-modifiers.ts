import { onlyKeys } from '../../checks.js';
import type { Book } from '../../modifiers/book.js';
import { compileBook } from '../../modifiers/buffs/compile-book.js';
import { statCompiler } from '../../modifiers/buffs/formulas.js';
import { loadChain, type ModifierChain } from '../../modifiers/chain.js';
import type { ModifierTypes } from '../../modifiers/format.js';
import type { RulebookOptions } from '../link-type.js';
import { checkRulebook } from '../reading/check.js';
import type { AnyDraft } from '../rulebook.js';

export interface BuildModifiersOptions extends RulebookOptions {
  /** What `toJSON` gave, to go on from. */
  readonly saved?: unknown;
  /** Revives a game's own modifiers in `saved`. */
  readonly types?: ModifierTypes | undefined;
}

const EMPTY = { version: 1, modifiers: [] };

/** Chains of one file share its book, so that a test finds a loaded chain equal to the saved one. */
let last: { text: string; book: () => Book } | undefined;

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
  const checked = checkRulebook(rulebook, reading);
  const text = JSON.stringify(checked);
  if (last?.text !== text) {
    const { stats = {}, buffs = {} } = checked;
    const book = compileBook(stats, buffs, statCompiler(checked, Object.keys(stats)));
    last = { text, book: () => book };
  }
  return loadChain(saved, types, last.book);
}
