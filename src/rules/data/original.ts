import { isRecord } from '../checks.js';
import { hidden } from './hidden.js';

/** Where a copy of a game's object keeps the one that has its `#private` fields. */
export const ORIGINAL = Symbol.for('xp-chain.original');

type Fields = Record<string, unknown>;

/** A getter for a copy: if it reads a `#private` field, the original answers. */
export function orFromOriginal(get: () => unknown): () => unknown {
  return function (this: object) {
    try {
      return get.call(this);
    } catch (error) {
      if (!(error instanceof TypeError)) throw error;
      return get.call(hidden(this, ORIGINAL));
    }
  };
}

/**
 * A `toJSON` or `toString` for a copy. If it reads a `#private` field the original answers, but with
 * the copy's values: a save that held the old level would lose a player's progress without a word.
 */
export function orSaidByOriginal(say: (...args: unknown[]) => unknown): () => unknown {
  return function (this: Fields, ...args: unknown[]) {
    const original = hidden<Fields>(this, ORIGINAL) ?? this;
    const changed = Object.keys(this).filter(
      (key) => 'value' in fieldOf(this, key) && !Object.is(this[key], original[key]),
    );
    // `say` may read these from behind their getters, where no change reaches.
    let unseen = changed.filter((key) => !fieldOf(original, key).writable);
    let said: unknown;
    try {
      said = say.apply(this, args);
      unseen = unseen.filter((key) => isRecord(said) && key in said && said[key] === original[key]);
    } catch (error) {
      if (!(error instanceof TypeError)) throw error;
      said = showing(original, pick(this, changed), () => say.apply(original, args));
    }
    return isRecord(said) && unseen.length > 0 ? { ...said, ...pick(this, unseen) } : said;
  };
}

/** Calls `read` while `owner` shows `fields`, as far as it can, and then puts all back. No setter is called. */
function showing(owner: Fields, fields: Fields, read: () => unknown): unknown {
  const before = Object.keys(fields).map(
    (key) => [key, Object.getOwnPropertyDescriptor(owner, key)] as const,
  );
  for (const [key, field] of before) {
    const value = fields[key];
    Reflect.defineProperty(
      owner,
      key,
      field ? { value } : { value, enumerable: true, configurable: true },
    );
  }
  try {
    return read();
  } finally {
    for (const [key, field] of before) {
      if (field) Reflect.defineProperty(owner, key, field);
      else Reflect.deleteProperty(owner, key);
    }
  }
}

function fieldOf(owner: object, key: string): PropertyDescriptor {
  return Object.getOwnPropertyDescriptor(owner, key) ?? {};
}

function pick(owner: Fields, keys: readonly string[]): Fields {
  return Object.fromEntries(keys.map((key) => [key, owner[key]]));
}
