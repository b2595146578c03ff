// A trait is what a built-in handler says of itself. It stands under a symbol, which cannot clash
// with the members of a user's subclass, and is registered so that another copy of the package reads it.
import type { Adjust, Decider, Entry } from './walk.js';

/** How to ask a link that needs the running total. */
export const ADJUST: unique symbol = /* @__PURE__ */ Symbol.for('xp-chain.adjust');

/** A subclass that overrides `decide` may do anything, so its parent's traits do not count for it. */
export function traitOf(handler: object, key: symbol): unknown {
  if (!(key in handler)) return undefined;
  let owner = handler;
  while (!Object.hasOwn(owner, 'decide')) owner = Object.getPrototypeOf(owner) as object;
  return Object.hasOwn(owner, key) ? Reflect.get(owner, key, handler) : undefined;
}

export function adjustOf<Player, Fight>(
  handler: Decider<Player, Fight>,
): Adjust<Player, Fight> | undefined {
  return traitOf(handler, ADJUST) as Adjust<Player, Fight> | undefined;
}

export function adjusts(handler: object): boolean {
  return traitOf(handler, ADJUST) !== undefined;
}

export function entryOf<Player, Fight>(handler: Decider<Player, Fight>): Entry<Player, Fight> {
  return { handler, adjust: adjustOf(handler) };
}
