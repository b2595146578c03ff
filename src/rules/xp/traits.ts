// A trait is what a built-in handler says of itself, so that neither the analyses nor the command
// know any link type. It stands under a symbol, which cannot clash with the members of a user's
// subclass, and is registered so that another copy of the package reads it.
import type { BuiltInFact } from '../data/fight.js';
import type { Formula } from '../formula/term.js';
import type { Situation } from '../scope/situation.js';
import type { Range } from './conditions.js';
import type { ChainMode } from './verdict.js';
import type { Adjust, Entry, Handler } from './walk.js';

/** Handlers in order: a chain, or the inside of a group. */
export interface Members {
  readonly handlers: readonly Handler[];
  readonly mode: ChainMode;
}

/** All that a link reads, rolls and may answer. */
export interface Behaviour {
  /** It passes unless these hold, and the formula `test` too. */
  readonly when: readonly Range[];
  readonly test?: Formula<Situation> | undefined;
  /** What it may answer then. */
  readonly may: readonly ('pay' | 'pass' | 'stop')[];
  readonly stopsAfterPaying?: boolean;
  /** The formulas that it works out to answer. */
  readonly formulas?: readonly Formula<Situation>[];
  /** The facts that its own code reads to answer, and whether that code rolls dice. */
  readonly reads?: readonly BuiltInFact[];
  readonly rolls?: boolean;
}

export const BEHAVIOUR: unique symbol = /* @__PURE__ */ Symbol.for('xp-chain.conduct');
/** The chain inside a group. */
export const MEMBERS: unique symbol = /* @__PURE__ */ Symbol.for('xp-chain.members');
/** How to ask a link that needs the running total. */
export const ADJUST: unique symbol = /* @__PURE__ */ Symbol.for('xp-chain.adjust');

/** A subclass that overrides `decide` may do anything, so its parent's traits do not count for it. */
function traitOf(handler: object, key: symbol): unknown {
  if (!(key in handler)) return undefined;
  let owner = handler;
  while (!Object.hasOwn(owner, 'decide')) owner = Object.getPrototypeOf(owner) as object;
  return Object.hasOwn(owner, key) ? Reflect.get(owner, key, handler) : undefined;
}

export function adjustOf(handler: Handler): Adjust | undefined {
  return traitOf(handler, ADJUST) as Adjust | undefined;
}

export function adjusts(handler: Handler): boolean {
  return adjustOf(handler) !== undefined;
}

export function entryOf(handler: Handler): Entry {
  return { handler, adjust: adjustOf(handler) };
}

export function behaviourOf(handler: Handler): Behaviour | undefined {
  return traitOf(handler, BEHAVIOUR) as Behaviour | undefined;
}

export function membersOf(handler: Handler): Members | undefined {
  return traitOf(handler, MEMBERS) as Members | undefined;
}

/** Every link of a chain, each group followed by its members. */
export function allHandlers({ handlers }: Members): Handler[] {
  return handlers.flatMap((handler) => {
    const group = membersOf(handler);
    return group ? [handler, ...allHandlers(group)] : [handler];
  });
}

function behavioursOf(chain: Members): Behaviour[] {
  return allHandlers(chain).flatMap((handler) => behaviourOf(handler) ?? []);
}

/** The conditions of all built-in links. */
export function rangesOf(chain: Members): Range[] {
  return behavioursOf(chain).flatMap(({ when }) => when);
}

/** Whether a built-in link reads one of these facts, in any fight. */
export function readsAny(chain: Members, names: readonly string[]): boolean {
  const read = behavioursOf(chain).flatMap(({ when, test, formulas = [], reads = [] }) => [
    ...when.map(({ fact }) => fact),
    ...[test, ...formulas].flatMap((formula) => [...(formula?.reads ?? [])]),
    ...reads,
  ]);
  return names.some((name) => read.includes(name));
}

/** Whether a built-in link rolls dice, in any fight. */
export function rollsDice(chain: Members): boolean {
  return behavioursOf(chain).some(
    ({ rolls, formulas = [] }) => rolls || formulas.some(({ term }) => term.rolls),
  );
}
