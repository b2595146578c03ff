import { messageOf } from '../../checks.js';
import { loadedDice } from '../../dice/loaded-dice.js';
import type { RulebookOptions } from '../link-type.js';
import { compileRulebook, type CompiledRulebook } from '../reading/read.js';
import type { AnyDraft, RulebookDraft } from '../rulebook.js';
import { checkBuffExamples, type ExampleResult } from './buff-examples.js';
import { chainOf } from './build.js';
import { examplePlayer } from './play-examples.js';

/**
 * Runs a rulebook's examples, each with its own `rolls` and no other dice, and then its buff examples.
 * @throws RulebookError if the rulebook is not valid.
 */
export function checkExamples(rulebook: AnyDraft, options?: RulebookOptions): ExampleResult[];
// Last, so that its `Parameters` still name a draft that has a chain.
export function checkExamples(rulebook: RulebookDraft, options?: RulebookOptions): ExampleResult[];
export function checkExamples(rulebook: AnyDraft, options: RulebookOptions = {}): ExampleResult[] {
  return runExamples(compileRulebook(rulebook, options), options, messageOf);
}

/** `tell` puts in words what an example of XP throws. */
export function runExamples(
  compiled: CompiledRulebook,
  options: RulebookOptions,
  tell: (error: unknown) => string,
): ExampleResult[] {
  const { examples = [] } = compiled.rulebook;
  const play = examplePlayer(chainOf(compiled, options));
  const results = examples.map((example) => {
    const { name, rolls = [], xp: expected } = example;
    try {
      const actual = play(example, loadedDice(...rolls));
      return { name, expected, actual, passed: actual === expected };
    } catch (error) {
      return { name, expected, actual: null, passed: false, error: tell(error) };
    }
  });
  return [...results, ...checkBuffExamples(compiled)];
}
