import { adjustingLink, type Adjust, type Link } from './walk.js';

// What a built-in class says of itself stands under symbols. They cannot clash with the members of
// a user's subclass, and are registered so that another copy of the package reads them too.
export const ADJUST: unique symbol = /* @__PURE__ */ Symbol.for('xp-chain.adjust');

/** It counts only beside the class's own `decide`: an override may do anything. */
export function declared(handler: object, key: symbol): unknown {
  if (!(key in handler)) return undefined;
  let owner = handler;
  while (!Object.hasOwn(owner, 'decide')) owner = Object.getPrototypeOf(owner) as object;
  return Object.hasOwn(owner, key) ? Reflect.get(owner, key, handler) : undefined;
}

export function adjusts(handler: object): boolean {
  return declared(handler, ADJUST) !== undefined;
}

export function adjustOf<Player, Fight>(
  handler: Link<Player, Fight>,
): Adjust<Player, Fight> | undefined {
  return declared(handler, ADJUST) as Adjust<Player, Fight> | undefined;
}

export function linkOf<Player, Fight>(handler: Link<Player, Fight>): Link<Player, Fight> {
  const adjust = adjustOf(handler);
  return adjust ? adjustingLink(handler.id, adjust) : handler;
}
