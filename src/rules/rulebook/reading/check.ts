import { isRecord } from '../../checks.js';
import { linkTypesOf } from '../built-in-link-types.js';
import { RulebookError } from '../error.js';
import { formatPath } from './faults.js';
import type { RulebookOptions } from '../link-type.js';
import { RulebookReader } from './rulebook-reader.js';
import type { AnyLink, Rulebook } from '../rulebook.js';

/**
 * Checks a plain value, such as a rulebook inside a save, as `parseRulebook` checks text.
 * @throws RulebookError with every fault and its path.
 */
export function checkRulebook(value: unknown): Rulebook;
export function checkRulebook(value: unknown, options: RulebookOptions): Rulebook<AnyLink>;
export function checkRulebook(value: unknown, options: RulebookOptions = {}): Rulebook<AnyLink> {
  const reader = new RulebookReader(linkTypesOf(options));
  // A save or a share link cannot be mended by hand, so there an empty list counts as left out.
  const isEmpty = isRecord(value) && Array.isArray(value.levels) && value.levels.length === 0;
  const rulebook = reader.rulebook(isEmpty ? { ...value, levels: undefined } : value);
  if (reader.faults.length > 0) {
    throw new RulebookError(
      reader.faults.map(({ path, message, offset }) => ({
        path: formatPath(path),
        message,
        ...(offset !== undefined && { offset }),
      })),
    );
  }
  return rulebook as unknown as Rulebook<AnyLink>;
}
