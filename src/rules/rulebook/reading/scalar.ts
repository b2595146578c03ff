// How a number, a text, a truth or a choice is checked, and read from text as people type it.
import { cached } from '../../cached.js';
import { placeOf } from '../../formula/choices.js';
import { describeKind } from '../../scope/own-facts.js';
import type { Field, ScalarField } from '../fields.js';

// "1.000" is left unread: in much of the world it means a thousand.
const WHOLE_NUMBER = /^\s*[+-]?\d+(\.00?)?\s*$/;

const DECIMAL = /^\s*[+-]?\d*\.\d+\s*$/;
const THOUSANDS = /^\s*[+-]?[1-9]\d{0,2}\.\d00\s*$/;

export function fitsField(field: ScalarField, value: unknown): boolean {
  if (field.kind === 'choice') return placeOf(field.of, value) >= 0;
  if (field.kind === 'text') return typeof value === 'string' && value.trim() !== '';
  if (field.kind === 'boolean') return typeof value === 'boolean';
  const { min = Number.MIN_SAFE_INTEGER, max = Number.MAX_SAFE_INTEGER, decimals } = field;
  if (typeof value !== 'number' || !(decimals || Number.isInteger(value))) return false;
  return value >= min && value <= max;
}

/** What would fit, in words. */
export function describeField(field: ScalarField): string {
  if (field.kind === 'text') return 'text that is not blank';
  if (field.kind !== 'whole') return describeKind(field);
  const number = describeKind({ ...field, kind: field.decimals ? 'number' : 'whole' });
  return field.formula ? `${number}, or a formula` : number;
}

/** The value that text such as `" 25"`, `"TRUE"` or `"Casino"` stands for, or else the text itself. */
export function fromText(field: ScalarField, text: string): unknown {
  if (field.kind === 'text') return text;
  if (field.kind === 'whole') {
    // Longer ones would lose digits as numbers.
    const isDecimal = DECIMAL.test(text) && !THOUSANDS.test(text) && text.length < 17;
    return WHOLE_NUMBER.test(text) || (field.decimals && isDecimal) ? Number(text) : text;
  }
  const small = text.trim().toLowerCase();
  if (field.kind === 'boolean') return [true, false].find((it) => String(it) === small) ?? text;
  return placeOf(field.of, text) >= 0 ? text : (bySmallLetters(field.of).get(small) ?? text);
}

const spellings = new WeakMap<readonly string[], Map<string, string>>();

/** Of two choices that differ only in case, the first counts. */
function bySmallLetters(choices: readonly string[]): Map<string, string> {
  return cached(
    spellings,
    choices,
    () => new Map(choices.toReversed().map((choice) => [choice.toLowerCase(), choice])),
  );
}

/** Text is a formula wherever one may stand, unless it is blank or a number in quotes. */
export function isFormula(given: unknown, field: Field): given is string {
  if (typeof given !== 'string' || !('formula' in field && field.formula)) return false;
  if (field.kind === 'conditions') return true;
  const isNumber = typeof fromText(field, given) === 'number';
  return given.trim() !== '' && !isNumber && !THOUSANDS.test(given);
}
