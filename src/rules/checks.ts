// Checks of what a caller passes in, and how an error message quotes it.

/** A value as an error message quotes it: short, on one line, and with text told from numbers. */
export function show(value: unknown): string {
  if (typeof value === 'string') {
    return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value);
  }
  if (Array.isArray(value)) return 'a list';
  if (value instanceof Promise) return 'a promise';
  if (typeof value === 'function') return 'a function';
  if (typeof value === 'bigint') return `${value}n`;
  return isRecord(value) ? 'an object' : String(value);
}

export function showAll(values: readonly unknown[]): string {
  return values.map(show).join(', ');
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : show(error);
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function describeWholeNumber(min: number, max: number): string {
  if (min === -Infinity && max < Infinity) return `a whole number of ${max} or less`;
  if (max < Infinity) return `a whole number from ${min} to ${max}`;
  return min > -Infinity ? `a whole number of ${min} or more` : 'a whole number';
}

/** Returns `value` if it is a safe whole number within the bounds, or throws an error naming it. */
export function wholeNumber(name: string, value: unknown, min = 0, max = Infinity): number {
  if (typeof value === 'number' && Number.isSafeInteger(value) && value >= min && value <= max) {
    return value;
  }
  throw notAWholeNumber(name, value, min, max);
}

export function notAWholeNumber(name: string, value: unknown, min: number, max: number): Error {
  return new RangeError(`${name} must be ${describeWholeNumber(min, max)}, not ${show(value)}.`);
}

export function nonBlank(name: string, value: unknown): string {
  if (typeof value === 'string' && value.trim() !== '') return value;
  throw new TypeError(`${name} must be text that is not blank, not ${show(value)}.`);
}

export function record(name: string, value: unknown): Record<string, unknown> {
  if (isRecord(value)) return value;
  throw new TypeError(`${name} must be an object, not ${show(value)}.`);
}

export function list<Item>(name: string, value: readonly Item[]): readonly Item[] {
  if (Array.isArray(value)) return value as readonly Item[];
  throw new TypeError(`${name} must be a list, not ${show(value)}.`);
}

/** Refuses keys beyond `known`, so that a misspelt one cannot pass for a default. */
export function onlyKeys(name: string, value: unknown, known: readonly string[], hint = ''): void {
  const unknown = Object.keys(record(name, value)).filter((key) => !known.includes(key));
  if (unknown.length > 0) {
    throw new TypeError(`${name} has no ${showAll(unknown)}. It takes ${known.join(', ')}.${hint}`);
  }
}

export const SPREAD_HINT = ' Add fields of your own by spreading the result.';

/** Refuses stored data that is not of `version`, and says so when a newer release wrote it. */
export function storedVersion(name: string, stored: unknown, version: number): void {
  if (stored === version) return;
  throw new RangeError(
    typeof stored === 'number' && stored > version
      ? `${name} has version ${stored}: it was made by a newer release of xp-chain.`
      : `${name} must have version ${version}, not ${show(stored)}.`,
  );
}

/** For `instanceof`, which would miss an error thrown by another copy of the package. */
export function isErrorOf(type: { prototype: object }, name: string, value: unknown): boolean {
  if (Object.prototype.isPrototypeOf.call(type.prototype, value as object)) return true;
  // A user's subclass has only its own instances.
  const isOurs = Object.hasOwn(type, Symbol.hasInstance);
  return isOurs && (value as Error | undefined)?.name === name;
}
