import { RulebookError, type Rulebook } from '../../rules/index.js';
import { classicRulebook } from '../../ui/classic.js';

/** The rules in assets/rulebooks/classic.json, or what is wrong with the file. */
export function readClassicRules(): { rulebook?: Rulebook; problems: string[] } {
  try {
    return { rulebook: classicRulebook(), problems: [] };
  } catch (error) {
    if (!(error instanceof RulebookError)) throw error;
    return { problems: error.message.split('\n') };
  }
}
