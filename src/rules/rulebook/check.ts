import { linkTypesOf } from './built-in-link-types.js';
import { RulebookError } from './error.js';
import { formatPath } from './faults.js';
import type { RulebookOptions } from './link-type.js';
import { RulebookReader } from './rulebook-reader.js';
import type { AnyLink, Rulebook } from './rulebook.js';

/**
 * Checks a plain value, such as a rulebook inside a save, as `parseRulebook` checks text.
 * @throws RulebookError with every fault and its path.
 */
export function checkRulebook(value: unknown): Rulebook;
export function checkRulebook(value: unknown, options: RulebookOptions): Rulebook<AnyLink>;
export function checkRulebook(value: unknown, options: RulebookOptions = {}): Rulebook<AnyLink> {
  const reader = new RulebookReader(linkTypesOf(options));
  const rulebook = reader.rulebook(value);
  if (reader.faults.length > 0) {
    throw new RulebookError(
      reader.faults.map(({ path, message }) => ({ path: formatPath(path), message })),
    );
  }
  return rulebook as unknown as Rulebook<AnyLink>;
}
