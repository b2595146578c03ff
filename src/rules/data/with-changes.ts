/** A copy of a game's object with some fields changed. It keeps its class: methods and getters. */
export function withChanges<Value extends object>(value: Value, changes: Partial<Value>): Value {
  const prototype = Object.getPrototypeOf(value) as object | null;
  const copy = { ...value, ...changes };
  return prototype === Object.prototype ? copy : (Object.setPrototypeOf(copy, prototype) as Value);
}
