import { Budget } from '../../budget.js';
import type { Diagnostic } from '../../diagnostic.js';
import { ALLOWED } from '../../prices.js';
import type { CompiledScope } from '../../scope/scope.js';
import { linkTypesOf, type LinkTypes } from '../built-in-link-types.js';
import { errorOf } from '../error.js';
import type { RulebookOptions } from '../link-type.js';
import type { AnyLink, FullRulebook, Rulebook } from '../rulebook.js';
import { decode, unfence } from './decode.js';
import { inOrderOfText, offsetOf, positionsIn } from './positions.js';
import { RulebookReader } from './rulebook-reader.js';
import { readSyntax } from './syntax.js';
import type { PlacedFormula } from './value-reader.js';

type Source = string | Uint8Array | ArrayBuffer;

/**
 * Reads a rulebook file: JSON that may have comments, trailing commas or a Markdown fence, as text
 * or as UTF-8 or UTF-16 bytes.
 * @throws RulebookError with every fault, each at its line, column and path.
 */
export function parseRulebook(source: Source): Rulebook;
export function parseRulebook(source: Source, options: RulebookOptions): Rulebook<AnyLink>;
export function parseRulebook(source: Source, options: RulebookOptions = {}): Rulebook<AnyLink> {
  return readRulebook(source, options).rulebook as Rulebook<AnyLink>;
}

/**
 * Checks a plain value, such as a rulebook inside a save, as `parseRulebook` checks text.
 * @throws RulebookError with every fault and its path.
 */
export function checkRulebook(value: unknown): Rulebook;
export function checkRulebook(value: unknown, options: RulebookOptions): Rulebook<AnyLink>;
export function checkRulebook(value: unknown, options: RulebookOptions = {}): Rulebook<AnyLink> {
  return compileRulebook(value, options).rulebook as Rulebook<AnyLink>;
}

/** A sound rulebook, with all that reading it has worked out. */
export interface CompiledRulebook {
  readonly rulebook: FullRulebook<AnyLink>;
  readonly scope: CompiledScope;
  /** Every formula in it: of links that are off too, and of values, the curve, stats and buffs. */
  readonly formulas: readonly PlacedFormula[];
  /** Those that reading alone found. `warningsOf` gives them all. */
  readonly warnings: readonly Diagnostic[];
  /** Adds lines and columns, if it was read from text. */
  readonly locate: (diagnostics: readonly Diagnostic[]) => readonly Diagnostic[];
}

/** @throws RulebookError */
export function readRulebook(source: Source, options: RulebookOptions = {}): CompiledRulebook {
  const types = linkTypesOf(options);
  const text = unfence(decode(source));
  const { root, value, errors } = readSyntax(text);
  const positionOf = positionsIn(text);
  const located = (diagnostic: Diagnostic): Diagnostic =>
    diagnostic.line
      ? diagnostic
      : { ...diagnostic, ...positionOf(offsetOf(text, root, diagnostic)) };
  return compile(value, types, errors, (diagnostics) => inOrderOfText(diagnostics.map(located)));
}

/** @throws RulebookError */
export function compileRulebook(value: unknown, options: RulebookOptions = {}): CompiledRulebook {
  return compile(value, linkTypesOf(options), [], (diagnostics) => diagnostics);
}

function compile(
  value: unknown,
  types: LinkTypes,
  syntaxErrors: readonly Diagnostic[],
  locate: CompiledRulebook['locate'],
): CompiledRulebook {
  const reader = new RulebookReader(types);
  const rulebook: unknown = new Budget(ALLOWED.reading).run(() => reader.rulebook(value));
  const errors = [...syntaxErrors, ...reader.errors];
  if (errors.length > 0) throw errorOf(locate(errors));
  const { scope, formulas, warnings } = reader;
  return { rulebook: rulebook as FullRulebook<AnyLink>, scope, formulas, warnings, locate };
}
