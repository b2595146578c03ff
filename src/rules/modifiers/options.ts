import { list, nonBlank, show, showAll, wholeNumber } from '../checks.js';
import { checkTurns } from './time.js';

export const STACKINGS = ['replace', 'refresh', 'extend', 'renew'] as const;

/** The options that a modifier also has as properties. */
export interface BasicOptions {
  /** Copies with one id stack, and `without` removes them together. */
  readonly id?: string | undefined;
  /** The name shown to people. */
  readonly label?: string | undefined;
  /** How long it lasts, in the unit of `tick`: any number above 0. Default: for ever. */
  readonly turns?: number | undefined;
  /** How many copies a chain may hold, 1 or more. Default: any number, or 1 with `stacking`. */
  readonly maxStacks?: number | undefined;
}

/** The options that are not properties, so that a subclass is free to use their names. */
export interface ExtraOptions {
  /** For `without({ tag })`. */
  readonly tags?: readonly string[] | undefined;
  /** A chain puts it after all whose priority is not higher. Default: 0. */
  readonly priority?: number | undefined;
  /** Of the modifiers that share this name, only the one that changes the base most applies. */
  readonly exclusive?: string | undefined;
  /**
   * At `maxStacks`, how long the new copy lasts: its own turns, the longer of two, or their sum.
   * `'renew'` gives every copy the turns of the newest.
   */
  readonly stacking?: (typeof STACKINGS)[number] | undefined;
}

/** The last argument of every modifier. */
export interface AnyModifierOptions extends BasicOptions, ExtraOptions {}

/** The same without `stacking: 'renew'`, so that a program which lists every `stacking` still compiles. */
export interface ModifierOptions extends AnyModifierOptions {
  readonly stacking?: Exclude<ExtraOptions['stacking'], 'renew'>;
}

export interface Basics extends BasicOptions {
  readonly id: string;
  readonly label: string;
}

export const BASIC_OPTIONS = ['id', 'label', 'turns', 'maxStacks'] as const;
export const EXTRA_OPTIONS = ['tags', 'priority', 'exclusive', 'stacking'] as const;

export function checkBasics(
  type: string,
  { id = type, label = id, turns, maxStacks }: BasicOptions,
): Basics {
  return {
    id: nonBlank("A modifier's id", id),
    label: nonBlank("A modifier's label", label),
    turns: turns === undefined ? undefined : checkTurns(turns),
    maxStacks: maxStacks === undefined ? undefined : wholeNumber('maxStacks', maxStacks, 1),
  };
}

/** The options that differ from their defaults, or `undefined` if none does. */
export function checkExtras(given: ExtraOptions): ExtraOptions | undefined {
  const { tags = [], priority = 0, exclusive, stacking } = given;
  if (stacking !== undefined && !STACKINGS.includes(stacking)) {
    throw new TypeError(`stacking must be one of ${showAll(STACKINGS)}, not ${show(stacking)}.`);
  }
  const names = Array.from(list('tags', tags), (tag) => nonBlank('A tag', tag));
  const checked = {
    ...(names.length > 0 && { tags: Object.freeze(names) }),
    ...(finite('priority', priority) !== 0 && { priority }),
    ...(exclusive !== undefined && { exclusive: nonBlank('exclusive', exclusive) }),
    ...(stacking && { stacking }),
  };
  return Object.keys(checked).length > 0 ? checked : undefined;
}

/** Whether this is a valid value of the option, and not its default. */
export function isExtra(name: keyof ExtraOptions, value: unknown): boolean {
  try {
    return value !== undefined && checkExtras({ [name]: value }) !== undefined;
  } catch {
    return false;
  }
}

/** Returns `value` if it is a number from `min` up, and no larger than whole numbers are safe. */
export function finite(name: string, value: unknown, min = -Infinity): number {
  if (typeof value === 'number' && Math.abs(value) <= Number.MAX_SAFE_INTEGER && value >= min) {
    return value;
  }
  const range = min > -Infinity ? `of ${min} or more` : 'of a safe size';
  throw new RangeError(`${name} must be a number ${range}, not ${show(value)}.`);
}

/** A source is often an entity's id, so 7 and "7" are one. */
export function sourceOf(source: unknown): string {
  return Number.isFinite(source) ? String(source) : nonBlank('A source', source);
}
