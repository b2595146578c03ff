/**
 * Attaches a value that spreading, JSON and a test's `toEqual` do not see. Held in a closure, it is
 * also out of reach of a deep Proxy or a deep freeze. `key` should come from `Symbol.for`, so that a
 * second copy of the package finds it.
 */
export function hide(owner: object, key: symbol, value: unknown): void {
  Reflect.defineProperty(owner, key, { value: () => value, configurable: true });
}

export function hidden<Value>(owner: object, key: symbol): Value | undefined {
  return (owner as Record<symbol, (() => Value) | undefined>)[key]?.();
}
