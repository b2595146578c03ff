import text from '../../assets/rulebooks/classic.json?raw';
import { parseRulebook, type Rulebook } from '../rules/index.js';

/** Apart from the other presets, so that the game does not download them. */
export function classicRulebook(): Rulebook {
  return parseRulebook(text);
}
