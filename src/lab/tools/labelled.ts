import type { Rulebook } from '../../rules/index.js';
import { withLabels, wordingOf } from '../links.js';

/** An error from these rules, with the link at fault named as on its card. */
export const labelled = (error: string, rulebook: Rulebook): string =>
  withLabels(error, wordingOf(rulebook));
