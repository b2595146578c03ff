import file from '../../../assets/rulebooks/classic.json?raw';
import { checkRulebook, parseRulebook } from '../../rules/index.js';
import type { FullRulebook } from '../../rules/internal.js';

let parsed: FullRulebook | undefined;

/** The rules in assets/rulebooks/classic.json. Throws a RulebookError if an edit has spoilt them. */
export function classicRulebook(): FullRulebook {
  // Vite gives the file's text. tsx, which runs the scripts, gives its JSON.
  return (parsed ??= typeof file === 'string' ? parseRulebook(file) : checkRulebook(file));
}
