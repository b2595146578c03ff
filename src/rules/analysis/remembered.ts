/** The value under `key`, made and kept the first time that it is asked for. */
export function remembered<Key, Value>(
  memory: Map<Key, Value>,
  key: Key,
  make: () => Value,
): Value {
  let value = memory.get(key);
  if (value === undefined) memory.set(key, (value = make()));
  return value;
}
