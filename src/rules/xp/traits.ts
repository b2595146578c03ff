// What a built-in handler says of itself to the chain, the analyses and the command. Each trait
// stands under a symbol, which cannot clash with the members of a user's subclass, and is
// registered so that another copy of the package reads it.
import type { Character } from '../data/character.js';
import type { FightResult } from '../data/fight-result.js';
import type { BuiltInFact } from '../data/fight.js';
import type { Formula } from '../formula/term.js';
import type { Situation } from '../scope/situation.js';
import type { Range } from './conditions.js';
import type { XpBonusHandler } from './handler.js';
import type { ChainMode } from './verdict.js';
import type { Adjust, Decider, Entry } from './walk.js';

/** Handlers in order: a chain, or the inside of a group. */
export interface Members<Player extends Character = never, Fight extends FightResult = never> {
  readonly handlers: readonly XpBonusHandler<Player, Fight>[];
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

export function behaviourOf(handler: XpBonusHandler<never, never>): Behaviour | undefined {
  return traitOf(handler, BEHAVIOUR) as Behaviour | undefined;
}

export function membersOf<Player extends Character, Fight extends FightResult>(
  handler: XpBonusHandler<Player, Fight>,
): Members<Player, Fight> | undefined {
  return traitOf(handler, MEMBERS) as Members<Player, Fight> | undefined;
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

/** Every link of a chain, each group followed by its members. */
export function allHandlers({ handlers }: Members): XpBonusHandler<never, never>[] {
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
