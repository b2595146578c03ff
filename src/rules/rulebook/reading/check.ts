import { linkTypesOf } from '../built-in-link-types.js';
import { errorOf } from '../error.js';
import type { RulebookOptions } from '../link-type.js';
import type { AnyLink, Rulebook } from '../rulebook.js';
import type { CompiledRulebook } from './compiled.js';
import { problemOf } from './positions.js';
import { RulebookReader } from './rulebook-reader.js';

/**
 * Checks a plain value, such as a rulebook inside a save, as `parseRulebook` checks text.
 * @throws RulebookError with every fault and its path.
 */
export function checkRulebook(value: unknown): Rulebook;
export function checkRulebook(value: unknown, options: RulebookOptions): Rulebook<AnyLink>;
export function checkRulebook(value: unknown, options: RulebookOptions = {}): Rulebook<AnyLink> {
  return compileRulebook(value, options).rulebook as Rulebook<AnyLink>;
}

/** @throws RulebookError */
export function compileRulebook(value: unknown, options: RulebookOptions = {}): CompiledRulebook {
  const reader = new RulebookReader(linkTypesOf(options));
  const compiled = reader.compile(value);
  if (reader.faults.length > 0) throw errorOf(reader.faults.map(problemOf));
  return { ...compiled, locate: (faults) => faults.map(problemOf) };
}
