import * as v from 'valibot';
import { describeWholeNumber, showAll } from '../../checks.js';
import type { Field, ScalarField } from '../field.js';

interface Scalar {
  /** Checks the value here, and describes it in the JSON Schema. */
  readonly schema: v.GenericSchema;
  /** What would be right, in words. */
  readonly expected: string;
  /** Reads text as people type it: `" 25"`, `"TRUE"`, `"Casino"`. */
  readonly fromText: (text: string) => unknown;
}

// "1.000" is left unread: in much of the world it means a thousand.
const WHOLE_NUMBER = /^\s*[+-]?\d+(\.00?)?\s*$/;

const DECIMAL = /^\s*[+-]?\d*\.\d+\s*$/;
const THOUSANDS = /^\s*[+-]?[1-9]\d{0,2}\.\d00\s*$/;

/** Text is a formula wherever one may stand, unless it is blank or a number in quotes. */
export function isFormula(given: unknown, field: Field): given is string {
  if (typeof given !== 'string' || !('formula' in field && field.formula)) return false;
  if (field.kind === 'conditions') return true;
  const isNumber = typeof scalarOf(field).fromText(given) === 'number';
  return given.trim() !== '' && !isNumber && !THOUSANDS.test(given);
}

const scalars = new WeakMap<ScalarField, Scalar>();

export function scalarOf(field: ScalarField): Scalar {
  if (!scalars.has(field)) scalars.set(field, describe(field));
  return scalars.get(field) as Scalar;
}

function describe(field: ScalarField): Scalar {
  switch (field.kind) {
    case 'whole': {
      const { min = Number.MIN_SAFE_INTEGER, max = Number.MAX_SAFE_INTEGER } = field;
      const { decimals, formula } = field;
      const whole = describeWholeNumber(field.min ?? -Infinity, field.max ?? Infinity);
      const isNumber = (text: string): boolean =>
        WHOLE_NUMBER.test(text) ||
        // Longer ones would lose digits as numbers.
        (decimals === true && DECIMAL.test(text) && !THOUSANDS.test(text) && text.length < 17);
      return {
        schema: decimals
          ? v.pipe(v.number(), v.minValue(min), v.maxValue(max))
          : v.pipe(v.number(), v.integer(), v.minValue(min), v.maxValue(max)),
        expected:
          (decimals ? whole.replace('whole ', '') : whole) + (formula ? ', or a formula' : ''),
        fromText: (text) => (isNumber(text) ? Number(text) : text),
      };
    }
    case 'text':
      return {
        schema: v.pipe(v.string(), v.regex(/\S/)),
        expected: 'text that is not blank',
        fromText: (text) => text,
      };
    case 'boolean':
      return { schema: v.boolean(), expected: 'true or false', fromText: oneOf([true, false]) };
    case 'choice':
      return {
        schema: v.picklist(field.of),
        expected: `one of ${showAll(field.of)}`,
        fromText: oneOf(field.of),
      };
  }
}

function oneOf(values: readonly (string | boolean)[]): Scalar['fromText'] {
  const exact = new Set(values);
  const loose = new Map(values.toReversed().map((each) => [String(each).toLowerCase(), each]));
  return (text) => (exact.has(text) ? text : (loose.get(text.trim().toLowerCase()) ?? text));
}
