import { onlyKeys } from '../../checks.js';
import type { BuffRules } from '../../modifiers/buff-rules.js';
import { compileBuffRules } from '../../modifiers/buffs/compile-rules.js';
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
  readonly rules: () => BuffRules;
}

/** A game that loads a hundred creatures checks its rulebook once, unless it has changed since. */
const checked = new WeakMap<AnyDraft, Checked>();

/** Chains of equal rulebooks share their rules, so that a test finds a loaded chain equal to the saved one. */
const inUse = new Map<string, WeakRef<() => BuffRules>>();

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
  return loadChain(saved, types, sharedRules(rulebook, reading));
}

/** The same, empty, for a rulebook that is checked already. */
export function sharedModifiersOf(compiled: CompiledRulebook): ModifierChain {
  return loadChain(EMPTY, {}, inUseFor(compiled));
}

/** One that shares no cache with any other, for work that is charged to a budget. */
export function modifiersOf(compiled: CompiledRulebook): ModifierChain {
  const rules = buffRulesOf(compiled);
  return loadChain(EMPTY, {}, () => rules);
}

function buffRulesOf({ rulebook: { stats = {}, buffs = {} }, scope }: CompiledRulebook): BuffRules {
  return compileBuffRules(stats, buffs, scope);
}

function sharedRules(rulebook: AnyDraft, options: RulebookOptions): () => BuffRules {
  const linkTypes = [...(options.linkTypes ?? [])];
  const known = checked.get(rulebook);
  const hasSameTypes =
    known?.linkTypes.length === linkTypes.length &&
    linkTypes.every((type, index) => type === known.linkTypes[index]);
  if (hasSameTypes && known.text === JSON.stringify(rulebook)) return known.rules;

  const compiled = compileRulebook(rulebook, options);
  const rules = inUseFor(compiled);
  checked.set(rulebook, { text: JSON.stringify(rulebook), linkTypes, rules });
  return rules;
}

function inUseFor(compiled: CompiledRulebook): () => BuffRules {
  const text = JSON.stringify(compiled.rulebook);
  for (const [key, rules] of inUse) if (!rules.deref()) inUse.delete(key);
  const known = inUse.get(text)?.deref();
  if (known) return known;
  const made = buffRulesOf(compiled);
  const rules = (): BuffRules => made;
  inUse.set(text, new WeakRef(rules));
  return rules;
}
