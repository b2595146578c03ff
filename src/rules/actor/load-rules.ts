import { messageOf, onlyKeys, show } from '../checks.js';
import type { ModifierTypes } from '../modifiers/format.js';
import { problemOf } from '../rulebook/error.js';
import type { RulebookOptions } from '../rulebook/link-type.js';
import { isBytes } from '../rulebook/reading/decode.js';
import { compileRulebook, readRulebook, type CompiledRulebook } from '../rulebook/reading/read.js';
import type { Rulebook } from '../rulebook/rulebook.js';
import { sharedModifiersOf } from '../rulebook/using/build-modifiers.js';
import { chainOf } from '../rulebook/using/build.js';
import { warningsOf } from '../rulebook/using/warnings.js';
import { LiveActor } from './actor.js';
import { NameChecker } from './names.js';
import { afterSet, readSavedActor, type Shared } from './state.js';
import type { LoadedRules, RuleNames } from './types.js';

interface LoadOptions extends RulebookOptions {
  /** Revives a game's own modifier classes, for `restore`. */
  readonly types?: ModifierTypes | undefined;
}

/**
 * Checks a rulebook once, given as text, bytes or a plain value, and gives the actors that play by it.
 * With the `Rules` that `xp-chain types` writes, a wrong name is a compile error too.
 * @throws RulebookError if the rulebook is not valid.
 */
export function loadRules<Rules extends RuleNames = RuleNames>(
  source: string | Uint8Array | ArrayBuffer | object,
  options: LoadOptions = {},
): LoadedRules<Rules> {
  onlyKeys("loadRules' second argument", options, ['linkTypes', 'types']);
  if (typeof source === 'string' && /^[^{\n]*\.jsonc?$/.test(source)) {
    throw new TypeError(`loadRules takes what is in ${show(source)}, not the file's name.`);
  }
  const { linkTypes, types = {} } = options;
  const read = typeof source === 'string' || isBytes(source) ? readRulebook : compileRulebook;
  const compiled = read(source as string, { linkTypes });
  const shared = sharedOf(compiled, { linkTypes });
  let warnings: LoadedRules['warnings'] | undefined;

  const rules: LoadedRules = {
    actor(given = {}) {
      const own = afterSet(shared, { given: {}, level: 1, xp: 0 }, given);
      return new LiveActor(shared, {
        ...own,
        winStreak: 0,
        loseStreak: 0,
        modifiers: shared.noBuffs,
      });
    },
    restore(saved) {
      try {
        return new LiveActor(shared, readSavedActor(saved, shared, types));
      } catch (cause) {
        throw new Error(`The saved actor cannot be restored: ${messageOf(cause)}`, { cause });
      }
    },
    // Finding them plays the file's examples, which a shipped game need not wait for.
    get warnings() {
      return (warnings ??= warningsOf(compiled, { linkTypes }).map((warning) => ({
        ...problemOf(warning),
        code: warning.code,
      })));
    },
    rulebook: compiled.rulebook as Rulebook,
    chain: shared.chain,
  };
  return rules as unknown as LoadedRules<Rules>;
}

function sharedOf(compiled: CompiledRulebook, options: RulebookOptions): Shared {
  const { stats = {}, facts = {}, levels } = compiled.rulebook;
  const zeros = Object.fromEntries(Object.keys(stats).map((name) => [name, 0]));
  // Errors call it by this name, which must not pass for the value of a fact.
  const name = Object.hasOwn(facts, 'name') ? undefined : 'The actor';
  return Object.freeze({
    names: new NameChecker(compiled.rulebook),
    chain: chainOf(compiled, options),
    noBuffs: sharedModifiersOf(compiled),
    levels: levels && [...levels],
    blank: { name: name as string, level: 1, xp: 0, stats: zeros },
    readsXp: Object.hasOwn(facts, 'xp'),
  });
}
