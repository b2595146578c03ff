/** For `instanceof`, which would miss an error thrown by another copy of the package. */
export function isErrorOf(type: { prototype: object }, name: string, value: unknown): boolean {
  if (Object.prototype.isPrototypeOf.call(type.prototype, value as object)) return true;
  // A user's subclass has only its own instances.
  const isOurs = Object.hasOwn(type, Symbol.hasInstance);
  return isOurs && (value as Error | undefined)?.name === name;
}
