import { messageOf } from '../../checks.js';
import { fightOf } from '../../data/fight-of.js';
import { loadedDice } from '../../dice/loaded-dice.js';
import { buildChain } from './build.js';
import { checkRulebook } from '../reading/check.js';
import type { RulebookOptions } from '../link-type.js';
import type { RulebookDraft } from '../rulebook.js';

/** How one of a rulebook's examples fared. Both figures include the base XP. */
export interface ExampleResult {
  readonly name: string;
  readonly expected: number;
  /** `null` if the chain gave an `error` instead. */
  readonly actual: number | null;
  readonly passed: boolean;
  readonly error?: string;
}

/**
 * Runs a rulebook's examples, each with its own `rolls` and no other dice.
 * @throws RulebookError if the rulebook is not valid.
 */
export function checkExamples(
  rulebook: RulebookDraft,
  options: RulebookOptions = {},
): ExampleResult[] {
  const { examples = [] } = checkRulebook(rulebook, options);
  const chain = buildChain(rulebook, options);
  return examples.map(({ name, given, rolls = [], xp: expected }) => {
    const [player, fight] = fightOf(given);
    try {
      const dice = loadedDice(...rolls);
      const actual = fight.baseXp + chain.handle(player as never, fight as never, dice);
      return { name, expected, actual, passed: actual === expected };
    } catch (error) {
      return { name, expected, actual: null, passed: false, error: messageOf(error) };
    }
  });
}
