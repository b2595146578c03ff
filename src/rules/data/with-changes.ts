import { hidden, hide } from './hidden.js';
import { ORIGINAL, orFromOriginal, orSaidByOriginal } from './original.js';

type Member = Omit<PropertyDescriptor, 'get' | 'set'> & {
  get?: () => unknown;
  set?: (value: unknown) => void;
};

/**
 * A shallow copy of a game's object with some fields changed. It keeps its class, and its getters see
 * the changes. No setter is called, since one may write to something that the original shares.
 */
export function withChanges<Value extends object>(value: Value, changes: Partial<Value>): Value {
  const prototype = Object.getPrototypeOf(value) as object | null;
  if (prototype === Object.prototype && !hasGetter(value)) return { ...value, ...changes };

  const copy = Object.create(prototype) as Value;
  for (const key of Reflect.ownKeys(value)) {
    const member: Member = Object.getOwnPropertyDescriptor(value, key) ?? {};
    const { get, set, enumerable } = member;
    // With a setter it is a store's field, such as MobX's: the copy must not write through it.
    if (get && !set) Object.defineProperty(copy, key, { get, enumerable, configurable: true });
    else if (enumerable || (!get && typeof key === 'string')) {
      setField(copy, key, Reflect.get(value, key), enumerable);
    }
  }
  for (const key in changes) setField(copy, key, changes[key]);
  const readers = readersOf(prototype);
  if (readers.size > 0) hide(copy, ORIGINAL, hidden(value, ORIGINAL) ?? value);
  for (const [key, reader] of readers) {
    if (!Object.hasOwn(copy, key)) Object.defineProperty(copy, key, reader);
  }
  return copy;
}

function setField(owner: object, key: PropertyKey, value: unknown, enumerable = true): void {
  // Assigning is many times quicker, but would meet a getter or setter of that name.
  if (enumerable && !(key in owner)) (owner as Record<PropertyKey, unknown>)[key] = value;
  else Object.defineProperty(owner, key, { value, enumerable, writable: true, configurable: true });
}

function hasGetter(value: object): boolean {
  for (const key in value) if (Object.getOwnPropertyDescriptor(value, key)?.get) return true;
  return false;
}

const known = new WeakMap<object, Map<string, Member>>();

/** JavaScript calls these unasked, and they change nothing. */
const CONVERSIONS = ['toJSON', 'toString'];

/** What reads an object of a class, for a copy. It has no `#private` fields, so they may ask the original. */
function readersOf(prototype: object | null): ReadonlyMap<string, Member> {
  if (!prototype || prototype === Object.prototype) return new Map();
  let readers = known.get(prototype);
  if (readers) return readers;
  readers = new Map(readersOf(Object.getPrototypeOf(prototype) as object | null));
  const members: Record<string, Member> = Object.getOwnPropertyDescriptors(prototype);
  for (const [key, member] of Object.entries(members)) {
    const { get, set } = member;
    if (get) readers.set(key, { get: orFromOriginal(get), set, configurable: true });
    else if (CONVERSIONS.includes(key) && typeof member.value === 'function') {
      readers.set(key, { ...member, value: orSaidByOriginal(member.value as () => unknown) });
    } else readers.delete(key);
  }
  known.set(prototype, readers);
  return readers;
}
